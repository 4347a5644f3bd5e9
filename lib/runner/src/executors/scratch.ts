import { execFile } from "node:child_process";
import { mkdir, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";

const PREFIX = "job-";

/** This is a job's folder on the spindle's own disk, laid out like `/tangled`. */
export class Scratch implements AsyncDisposable {
  readonly root: string;
  readonly workspace: string;
  readonly home: string;

  constructor(workDir: string, jobId: string) {
    this.root = join(workDir, PREFIX + jobId);
    this.workspace = join(this.root, "workspace");
    this.home = join(this.root, "home");
  }

  /** Removes only jobs' folders, in case the operator named a folder that holds other things. */
  static async sweep(workDir: string): Promise<void> {
    await mkdir(workDir, { recursive: true, mode: 0o700 });
    for (const name of await readdir(workDir)) {
      if (name.startsWith(PREFIX)) await removeTree(join(workDir, name));
    }
  }

  async create(): Promise<void> {
    await mkdir(this.workspace, { recursive: true });
    await mkdir(this.home, { recursive: true });
  }

  [Symbol.asyncDispose](): Promise<void> {
    return removeTree(this.root);
  }
}

async function removeTree(folder: string): Promise<void> {
  const remove = (): Promise<void> => rm(folder, { recursive: true, force: true, maxRetries: 3 });
  // Some tools leave read-only folders, as Go does for its module cache.
  await remove().catch(() => promisify(execFile)("chmod", ["-R", "u+rwX", folder]).then(remove));
}
