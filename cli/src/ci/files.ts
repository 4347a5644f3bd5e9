import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { describeError, errorCode, UserError } from "@skein/runtime/errors";
import type { WorkflowFile } from "@skein/workflow/compile";
import { MAX_MANIFEST_BYTES } from "@skein/workflow/limits";

export interface LocalWorkflow extends WorkflowFile {
  path: string;
}

/** Reads the named files, and the files in the named folders. */
export async function readWorkflows(paths: string[]): Promise<LocalWorkflow[]> {
  const workflows: LocalWorkflow[] = [];
  for (const given of paths) {
    try {
      for (const path of await expand(given))
        workflows.push({ path, name: basename(path), contents: await readStart(path) });
    } catch (error) {
      throw new UserError(
        `cannot read ${given}: ${errorCode(error) === "ENOENT" ? "there is no such file or folder" : describeError(error)}`,
      );
    }
  }
  return workflows;
}

async function expand(path: string): Promise<string[]> {
  if (!(await stat(path)).isDirectory()) return [path];
  const entries = await readdir(path, { withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map(({ name }) => join(path, name))
    .sort();
}

/** One byte past the limit is enough for the parser to refuse the file. */
async function readStart(path: string): Promise<Buffer> {
  return Buffer.concat(
    await Array.fromAsync<Buffer>(createReadStream(path, { end: MAX_MANIFEST_BYTES })),
  );
}
