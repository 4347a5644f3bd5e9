import {
  type ControlLine,
  type DataLine,
  type LogLine,
  type LogStream,
  withoutRedraws,
} from "@skein/lexicons/log-lines";
import { AnsiPen, type StyledRun } from "./ansi.ts";
import { MAX_SHOWN_CHARS, MAX_SHOWN_LINES } from "./limits.ts";

const MAX_STEPS = 250;
const MAX_REASON_CHARS = 300;
/** Kept above a line that a link points to. */
const LEAD_IN_LINES = 50;
/** Lines are added and dropped in blocks, which a browser lays out only when they are in view. */
const CHUNK_LINES = 100;

export interface OutputLine {
  /** Counted from 1 in each step. */
  number: number;
  runs: StyledRun[];
}

export interface OutputChunk {
  stream: LogStream;
  lines: OutputLine[];
  chars: number;
}

/** The part of a log that a reader asked for, in place of the end of each step. */
export type Focus = { search: string } | { step: number; line: number };

export interface StepRecord {
  id: number;
  name: string;
  /** Absent for the spindle's own steps. */
  command: string | undefined;
  /** `allowed` is a failure that the workflow went on from. A service that did its work is `stopped`. */
  status: "running" | "success" | "failed" | "cancelled" | "skipped" | "allowed" | "stopped";
  isService?: boolean;
  /** Why it was skipped. */
  reason?: string;
  exitCode?: number;
  startedAt: string;
  endedAt?: string;
  pen: AnsiPen;
  lineCount: number;
  /** The lines that hold what was searched for. */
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
  /** Why the rest of the log could not be read. */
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
        status: endingOf(known, line),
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
      status: line.skipped ? "skipped" : "running",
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
    for (const step of cutOff) step.status = step.isService ? "stopped" : "cancelled";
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

function endingOf({ isService }: StepRecord, end: ControlLine): StepRecord["status"] {
  if (end.skipped) return "skipped";
  if (end.stopped || !end.exit_code)
    return isService ? "stopped" : end.stopped ? "cancelled" : "success";
  return end.allowed ? "allowed" : "failed";
}

function isFull({ shownChars, shownLines }: StepRecord): boolean {
  return shownChars > MAX_SHOWN_CHARS || shownLines > MAX_SHOWN_LINES;
}
