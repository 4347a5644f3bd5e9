// The frames of a spindle's `/logs` socket, which no lexicon describes.

export type LogStream = "stdout" | "stderr";

export interface ControlLine {
  kind: "control";
  /** The step's name. */
  content: string;
  time: string;
  step_id: number;
  step_status: "start" | "end";
  /** 1 for the user's steps, and absent for the spindle's own. */
  step_kind?: 1;
  step_command?: string;
  /** Skein's addition, on `end`. Anything but 0 means that the step did not succeed. */
  exit_code?: number;
  /** Skein's addition, on `end`: the step did not fail, but was cancelled or interrupted. */
  stopped?: true;
}

export interface DataLine {
  kind: "data";
  /** One or more lines, without the last one's newline. */
  content: string;
  time: string;
  step_id: number;
  stream: LogStream;
}

export type LogLine = ControlLine | DataLine;

/** A frame as a plain-text log shows it. Of a line that was redrawn, the last state is kept. */
export function lineAsText(line: LogLine): string {
  if (line.kind === "data") return `${withoutRedraws(line.content)}\n`;
  if (line.step_status === "start") return line.content ? `==> ${line.content}\n` : "";
  return (line.exit_code ?? 0) > 0 ? `==> exit code ${line.exit_code}\n` : "";
}

export function withoutRedraws(content: string): string {
  if (!content.includes("\r")) return content;
  return content
    .split("\n")
    .map((line) => line.split("\r").findLast(Boolean) ?? "")
    .join("\n");
}
