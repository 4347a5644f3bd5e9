import { cutOffStatus, type StepStatus, stepStatusAfter } from "@skein/forge/ci/step-status";
import {
  type DataLine,
  type LogLine,
  type LogStream,
  withoutRedraws,
} from "@skein/lexicons/log-lines";
import { AnsiPen, type StyledRun } from "./ansi.ts";
import { MAX_SHOWN_CHARS, MAX_SHOWN_LINES } from "./limits.ts";

const MAX_STEPS = 250;
const MAX_REASON_CHARS = 300;
/** These lines are kept above a line that a link points to. */
const LEAD_IN_LINES = 50;
/** Lines are added and dropped in blocks, which a browser lays out only when they are in view. */
const CHUNK_LINES = 100;

/** This is one line that a step printed, with its colours. */
export interface OutputLine {
  /** Lines are counted from 1 in each step. */
  number: number;
  runs: StyledRun[];
}

/** A chunk is a block of lines from one stream, which a page adds or drops as a whole. */
export interface OutputChunk {
  stream: LogStream;
  lines: OutputLine[];
  chars: number;
}

/** A focus is the part of a log that a reader asked for, in place of the end of each step. */
export type Focus = { search: string } | { step: number; line: number };

/** This is one step as its log tells of it, with as much of its output as a page holds. */
export interface StepRecord {
  id: number;
  name: string;
  /** The command is absent for the spindle's own steps. */
  command: string | undefined;
  status: StepStatus;
  isService?: boolean;
  /** This says why it was skipped. */
  reason?: string;
  exitCode?: number;
  startedAt: string;
  endedAt?: string;
  pen: AnsiPen;
  lineCount: number;
  /** This counts the lines that hold what was searched for. */
  matchCount: number;
  chunks: OutputChunk[];
  shownChars: number;
  shownLines: number;
}

export type Change =
  | { kind: "started"; step: StepRecord }
  | { kind: "ended"; step: StepRecord }
  | { kind: "output"; step: StepRecord; chunks: OutputChunk[] };

/** Folds a log's frames into steps, in bounded memory. */
export class Transcript {
  readonly steps: Map<number, StepRecord> = new Map();
  readonly focus: Focus | undefined;
  frames = 0;
  complete = false;
  /** This says why the rest of the log could not be read. */
  trouble: string | undefined;

  constructor(focus?: Focus) {
    this.focus = focus;
  }

  add(line: LogLine): Change | undefined {
    this.frames += 1;
    const known = this.steps.get(line.step_id);
    if (line.kind === "data") return known && this.#addOutput(known, line);
    if (known && line.step_status === "end") {
      Object.assign(known, {
        status: stepStatusAfter(line),
        exitCode: line.exit_code,
        endedAt: line.time,
      });
      return { kind: "ended", step: known };
    }
    if (known || this.steps.size >= MAX_STEPS) return undefined;
    const step: StepRecord = {
      id: line.step_id,
      name: line.service ?? (line.content || "Set-up"),
      isService: line.service !== undefined,
      command: line.step_kind ? (line.step_command ?? "") : line.skipped && line.step_command,
      status: stepStatusAfter({ ...line, step_status: "start" }),
      startedAt: line.time,
      pen: new AnsiPen(),
      lineCount: 0,
      matchCount: 0,
      chunks: [],
      shownChars: 0,
      shownLines: 0,
    };
    this.steps.set(step.id, step);
    return { kind: "started", step };
  }

  /** Marks the log as whole. Returns the steps that it left unfinished. */
  close(): StepRecord[] {
    this.complete = true;
    const cutOff = [...this.steps.values()].filter(({ status }) => status === "running");
    for (const step of cutOff) step.status = cutOffStatus(step.isService === true);
    return cutOff;
  }

  #addOutput(step: StepRecord, { stream, content }: DataLine): Change {
    const { focus } = this;
    if (step.status === "skipped") step.reason ??= content.slice(0, MAX_REASON_CHARS);
    const search = focus && "search" in focus ? focus.search.toLowerCase() : undefined;
    const target = focus && "step" in focus && focus.step === step.id ? focus.line : undefined;
    const chunks: OutputChunk[] = [];
    for (const raw of withoutRedraws(content).split("\n")) {
      const line = { number: ++step.lineCount, runs: step.pen.draw(raw) };
      if (search) {
        if (
          !line.runs
            .map(({ text }) => text)
            .join("")
            .toLowerCase()
            .includes(search)
        )
          continue;
        step.matchCount += 1;
      }
      if (target && line.number < target - LEAD_IN_LINES) continue;
      // With a focus, it is the lines after it that give way.
      if ((search || (target && line.number > target)) && isFull(step)) continue;
      let chunk = chunks.at(-1);
      if (!chunk || chunk.lines.length >= CHUNK_LINES)
        chunks.push((chunk = { stream, lines: [], chars: 0 }));
      chunk.lines.push(line);
      chunk.chars += raw.length;
      step.shownChars += raw.length;
      step.shownLines += 1;
    }
    step.chunks.push(...chunks);
    while (!search && !target && isFull(step) && step.chunks.length > 1) {
      const dropped = step.chunks.shift();
      step.shownChars -= dropped?.chars ?? 0;
      step.shownLines -= dropped?.lines.length ?? 0;
    }
    return { kind: "output", step, chunks };
  }
}

function isFull({ shownChars, shownLines }: StepRecord): boolean {
  return shownChars > MAX_SHOWN_CHARS || shownLines > MAX_SHOWN_LINES;
}
