// The files through which a step learns what remains, and says what it has finished.
import { posix } from "node:path";
import { buffer } from "node:stream/consumers";
import type { PlanStep } from "@skein/workflow/plan";
import type { Variables, Workspace } from "./executors/executor.ts";
import { textEntry, writeTar } from "./executors/entries.ts";

const MAX_CHECKPOINT_BYTES = 16 * 2 ** 20;

type Step = Pick<PlanStep, "resume" | "processes">;

export function keepsProgress({ resume, processes }: Step): boolean {
  return resume || processes.length > 0;
}

function pathOf(step: number, file: string): string {
  return `home/.skein-step-${step}-${file}`;
}

/** Writes the files, and returns the variables that name them. */
export async function offerProgress(
  workspace: Workspace,
  number: number,
  step: Step,
  finished: string[],
): Promise<Variables> {
  if (!keepsProgress(step)) return {};
  const done = new Set(finished);
  const remaining = step.processes.map(({ name }) => name).filter((name) => !done.has(name));
  const files = Object.entries({ checkpoint: [], remaining, finished });
  const entries = files.map(([file, lines]) =>
    textEntry(pathOf(number, file), lines.map((line) => `${line}\n`).join("")),
  );
  await workspace.unpack(writeTar(entries));
  return Object.fromEntries(
    files.map(([file]) => [
      `SKEIN_${file.toUpperCase()}`,
      posix.join(workspace.root, pathOf(number, file)),
    ]),
  );
}

/** Gives the checkpoint's whole lines. One that is still being written could name another test. */
export async function readProgress(
  workspace: Workspace,
  number: number,
  signal: AbortSignal,
): Promise<string> {
  for await (const { size, bytes } of workspace.read(pathOf(number, "checkpoint"), signal)) {
    if (size > MAX_CHECKPOINT_BYTES)
      throw new Error(`it is larger than ${MAX_CHECKPOINT_BYTES / 2 ** 20} MiB`);
    const text = String(await buffer(bytes));
    return text.slice(0, text.lastIndexOf("\n") + 1);
  }
  return "";
}
