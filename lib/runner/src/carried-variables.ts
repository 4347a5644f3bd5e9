// `$SKEIN_ENV` names a file. The variables that a step appends to it reach the steps after it.
import { posix } from "node:path";
import { text } from "node:stream/consumers";
import type { NewEntry, Variables, Workspace } from "./executors/executor.ts";
import { textEntry, writeTar } from "./executors/entries.ts";
import { StepFault } from "./outcome.ts";

const PATH = ".skein/env";
/** Linux starts no program that has a variable of 128 KiB. */
const MAX_FILE_BYTES = 100 * 1024;
const MAX_TOTAL_BYTES = 512 * 1024;

export const EMPTY_VARIABLES_FILE: NewEntry = textEntry(PATH, "", 0o666);

/** Reads lines of `NAME=value`, and values of several lines between `NAME<<END` and `END`. */
export function parseVariables(source: string): Variables {
  const found = new Map<string, string>();
  const lines = source.split(/\r?\n/);
  for (let at = 0; at < lines.length; at += 1) {
    const line = lines[at] ?? "";
    if (/^\s*(#|$)/.test(line)) continue;
    const [, name, mark, rest = ""] = /^(?:export +)?([A-Za-z_]\w*)(=|<<)(.*)$/s.exec(line) ?? [];
    // The line is not quoted, since it may hold a secret that the step made.
    const fault = (what: string): Error => new StepFault(`line ${at + 1} of $SKEIN_ENV ${what}`);
    if (!name) throw fault("is neither `NAME=value` nor `NAME<<END`");
    const end = mark === "=" ? at : lines.indexOf(rest, at + 1);
    if (end < 0 || (mark === "<<" && !rest)) throw fault(`begins ${name}, and no line ends it`);
    const value = mark === "=" ? rest : lines.slice(at + 1, end).join("\n");
    if (value.includes("\0")) throw fault(`gives ${name} a zero byte`);
    found.set(name, value);
    at = end;
  }
  return Object.fromEntries(found);
}

/** Holds the variables that a workflow's steps have passed on so far. */
export class CarriedVariables {
  #values: Variables = {};

  get values(): Variables {
    return this.#values;
  }

  pathIn(workspace: Workspace): string {
    return posix.join(workspace.root, PATH);
  }

  /** Takes in what a step wrote, and empties the file for the next. */
  async collect(workspace: Workspace, signal: AbortSignal): Promise<void> {
    const size = await workspace.sizeOf(PATH);
    if (size === 0) return;
    let written = "";
    for await (const entry of size > MAX_FILE_BYTES ? [] : workspace.read(PATH, signal)) {
      // A service could still be writing to it.
      if (entry.type === "file" && entry.size <= MAX_FILE_BYTES) written = await text(entry.bytes);
      break;
    }
    await workspace.unpack(writeTar([EMPTY_VARIABLES_FILE]), signal);
    if (size > MAX_FILE_BYTES)
      throw new StepFault(`a step may write ${MAX_FILE_BYTES / 1024} KiB to $SKEIN_ENV`);
    const values = { ...this.#values, ...parseVariables(written) };
    if (Buffer.byteLength(Object.entries(values).flat().join("")) > MAX_TOTAL_BYTES)
      throw new StepFault(
        `the variables from $SKEIN_ENV may take ${MAX_TOTAL_BYTES / 1024} KiB in all`,
      );
    this.#values = values;
  }
}
