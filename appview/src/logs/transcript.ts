import { stripVTControlCharacters } from "node:util";
import type { DataLine, LogLine, LogStream } from "@skein/lexicons/log-lines";
import { MAX_SHOWN_CHARS } from "./limits.ts";

const MAX_STEPS = 250;

export interface OutputChunk {
  stream: LogStream;
  text: string;
}

export interface StepRecord {
  id: number;
  name: string;
  /** Absent for the spindle's own steps. */
  command: string | undefined;
  status: "running" | "success" | "failed" | "cancelled";
  exitCode?: number;
  startedAt: string;
  endedAt?: string;
  /** The end of its output. */
  chunks: OutputChunk[];
  shownChars: number;
  isShortened: boolean;
}

export type Change =
  | { kind: "started"; step: StepRecord }
  | { kind: "ended"; step: StepRecord }
  | { kind: "output"; step: StepRecord; chunk: OutputChunk };

/** Folds a log's frames into steps, in bounded memory. */
export class Transcript {
  readonly steps: Map<number, StepRecord> = new Map();
  frames = 0;
  complete = false;
  /** Why the rest of the log could not be read. */
  trouble: string | undefined;

  add(line: LogLine): Change | undefined {
    this.frames += 1;
    const known = this.steps.get(line.step_id);
    if (line.kind === "data") return known && addOutput(known, line);
    if (known && line.step_status === "end") {
      Object.assign(known, {
        status: line.exit_code ? "failed" : "success",
        exitCode: line.exit_code,
        endedAt: line.time,
      });
      return { kind: "ended", step: known };
    }
    if (known || this.steps.size >= MAX_STEPS) return undefined;
    const step: StepRecord = {
      id: line.step_id,
      name: line.content || "Set-up",
      command: line.step_kind ? (line.step_command ?? "") : undefined,
      status: "running",
      startedAt: line.time,
      chunks: [],
      shownChars: 0,
      isShortened: false,
    };
    this.steps.set(step.id, step);
    return { kind: "started", step };
  }

  /** Marks the log as whole. Returns the steps that it left unfinished. */
  close(): StepRecord[] {
    this.complete = true;
    const cutOff = [...this.steps.values()].filter(({ status }) => status === "running");
    for (const step of cutOff) step.status = "cancelled";
    return cutOff;
  }
}

function addOutput(step: StepRecord, { stream, content }: DataLine): Change {
  const chunk = { stream, text: `${asOnScreen(content)}\n` };
  step.chunks.push(chunk);
  step.shownChars += chunk.text.length;
  while (step.shownChars > MAX_SHOWN_CHARS && step.chunks.length > 1) {
    step.shownChars -= step.chunks.shift()?.text.length ?? 0;
    step.isShortened = true;
  }
  return { kind: "output", step, chunk };
}

/** Drops terminal codes, and keeps the last state of a line that was redrawn. */
export function asOnScreen(content: string): string {
  const lines = stripVTControlCharacters(content).split("\n");
  return lines.map((line) => line.split("\r").findLast(Boolean) ?? "").join("\n");
}
