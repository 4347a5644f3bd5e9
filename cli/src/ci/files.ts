import { createReadStream, existsSync } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { describeError, errorCode, UserError } from "@skein/runtime/errors";
import { isNamed, type WorkflowFile } from "@skein/workflow/compile";
import { MAX_MANIFEST_BYTES, MAX_WORKFLOW_FILES, WORKFLOW_FOLDER } from "@skein/workflow/limits";

/** A local workflow is a manifest that was read from this machine's disk. */
export interface LocalWorkflow extends WorkflowFile {
  path: string;
}

/**
 * Each name is a path, or else a workflow of the repository that the current folder is in. With no
 * names, all its workflows are found.
 */
export async function findWorkflows(names: string[]): Promise<LocalWorkflow[]> {
  const folder = nearestWorkflowFolder();
  if (names.length === 0) return readWorkflows([folder]);
  const known = existsSync(folder) ? await expand(folder) : [];
  const isPath = (name: string): boolean => name.includes("/") || existsSync(name);
  return readWorkflows(
    names.map((name) =>
      isPath(name) ? name : (known.find((path) => isNamed(basename(path), name)) ?? name),
    ),
  );
}

function nearestWorkflowFolder(): string {
  for (let up = "."; ; up = join(up, "..")) {
    if (existsSync(join(up, WORKFLOW_FOLDER))) return join(up, WORKFLOW_FOLDER);
    if (existsSync(join(up, ".git")) || resolve(up) === "/") return WORKFLOW_FOLDER;
  }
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

/** Reads the other workflows in the folder of `files`, which their `needs` may name. */
export async function readSiblings(files: LocalWorkflow[]): Promise<LocalWorkflow[]> {
  const folder = dirname(files[0]?.path ?? ".");
  const takesAll = resolve(folder).endsWith(WORKFLOW_FOLDER);
  const paths = (await expand(folder).catch(() => []))
    .filter((path) => takesAll || /\.ya?ml$/.test(path))
    .filter((path) => !files.some(({ name }) => name === basename(path)))
    .slice(0, MAX_WORKFLOW_FILES);
  // A file that nobody asked about is no reason to fail.
  return (await Promise.all(paths.map((path) => readWorkflows([path]).catch(() => [])))).flat();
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
