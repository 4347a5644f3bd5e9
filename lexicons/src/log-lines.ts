// The frames of a spindle's `/logs` socket, which no lexicon describes.

/** Well above the services that a workflow may have. */
const MAX_SECTIONS = 50;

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
  /** Skein's addition, on `start` and `end`: the step did not run. Its one line of output says why. */
  skipped?: true;
  /** Skein's addition, on `end`: the step failed, and `allow_failure` let the workflow go on. */
  allowed?: true;
  /** Skein's addition: the name of the service whose log this is. It is open while steps run. */
  service?: string;
}

export interface DataLine {
  kind: "data";
  /** One or more lines, without the last one's newline. */
  content: string;
  time: string;
  step_id: number;
  stream: LogStream;
  /** Skein's addition: the service that printed it. Its lines come between those of the steps. */
  service?: string;
}

export type LogLine = ControlLine | DataLine;

/** A frame as a plain-text log shows it. Of a line that was redrawn, the last state is kept. */
export function lineAsText(line: LogLine): string {
  if (line.kind === "data") {
    const text = withoutRedraws(line.content);
    return `${line.service ? text.replace(/^/gm, `[${line.service}] `) : text}\n`;
  }
  if (line.step_status === "start")
    return line.content ? `==> ${line.content}${line.skipped ? " (skipped)" : ""}\n` : "";
  if ((line.exit_code ?? 0) <= 0) return "";
  const whose = line.service ? `${line.content}: ` : "";
  return `==> ${whose}exit code ${line.exit_code}${line.allowed ? ", which is allowed" : ""}\n`;
}

/**
 * A log with its services' lines taken out from between the steps', and put after them, a service
 * at a time. With `only`, just that service's. It is read again for each, so that none is held.
 */
export async function* inSections(
  read: () => AsyncIterable<LogLine>,
  only?: string,
): AsyncGenerator<LogLine> {
  const services = new Set<string>();
  for await (const line of read()) {
    if (line.service === only) yield line;
    else if (line.service && !only && services.size < MAX_SECTIONS) services.add(line.service);
  }
  for (const service of services) yield* inSections(read, service);
}

export function withoutRedraws(content: string): string {
  if (!content.includes("\r")) return content;
  return content
    .split("\n")
    .map((line) => line.split("\r").findLast(Boolean) ?? "")
    .join("\n");
}
