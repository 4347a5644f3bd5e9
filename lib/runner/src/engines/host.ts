import { spawn } from "node:child_process";
import { once } from "node:events";
import { lstat, realpath } from "node:fs/promises";
import { constants } from "node:os";
import { basename, dirname, join } from "node:path";
import { addAbortSignal, type Readable, type Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { LogStream } from "@skein/lexicons/log-lines";
import { tiedToParent } from "@skein/runtime/programs";
import { extract, pack } from "tar-fs";
import type { Command, Engine, Entry, Exit, Workspace } from "./engine.ts";
import { readTar } from "./entries.ts";
import { Scratch } from "./scratch.ts";

/** Runs steps as plain processes with the spindle's own rights. */
export class HostEngine implements Engine {
  readonly isolated = false;
  readonly prepareStepName = "Prepare workspace";
  readonly #workDir: string;

  constructor({ workDir }: { workDir: string }) {
    this.#workDir = workDir;
  }

  async check(): Promise<void> {}

  async collect(): Promise<void> {}

  sweep(): Promise<void> {
    return Scratch.sweep(this.#workDir);
  }

  workspace(jobId: string, packages: string[]): Workspace {
    const scratch = new Scratch(this.#workDir, jobId);
    return {
      root: scratch.root,
      async prepare(say) {
        await scratch.create();
        await say("Steps are not isolated: they run as plain processes on the spindle's machine.");
        if (packages.length > 0)
          await say(`Not installed, and taken from its PATH: ${packages.join(", ")}`);
      },
      lendFolder: () => scratch.create().then(() => scratch.workspace),
      fill: async () => undefined,
      run: (command) => runProcess(scratch, command),
      describe: async () => ({ image: "none", platform: `${process.platform}/${process.arch}` }),
      read: (path, signal) => readEntries(scratch, path, signal),
      unpack(archive, signal) {
        // A link may point anywhere, as a virtual environment's does. None is written through.
        const options = { validateSymlinks: false, chown: false, strict: false };
        return pipeline(archive, extract(scratch.root, options) as unknown as Writable, { signal });
      },
      [Symbol.asyncDispose]: () => scratch[Symbol.asyncDispose](),
    };
  }
}

async function* readEntries(
  { root }: Scratch,
  path: string,
  signal: AbortSignal,
): AsyncGenerator<Entry> {
  const folder = join(await realpath(root), dirname(path));
  if (!(await lstat(join(root, path)).catch(() => undefined))) return;
  // A link on the way could lead anywhere on this machine.
  if ((await realpath(folder)) !== folder) return;
  const archive = pack(folder, { entries: [basename(path)], strict: false });
  yield* readTar(
    addAbortSignal(signal, archive as unknown as Readable),
    path.replace(/[^/]*$/, ""),
  );
}

async function runProcess(
  scratch: Scratch,
  { argv, variables, network, output, signal }: Command,
): Promise<Exit> {
  signal.throwIfAborted();
  if (!network) throw new Error("`network: false` needs containers, and this spindle has none");
  const [program, ...args] = tiedToParent("KILL", argv);
  const child = spawn(program, args, {
    cwd: scratch.workspace,
    env: { ...variables, HOME: scratch.home, PATH: process.env.PATH },
    stdio: ["ignore", "pipe", "pipe"],
    detached: true,
  });
  // As in a container, whatever a step starts ends with the step.
  const killGroup = (): void => {
    try {
      if (child.pid) process.kill(-child.pid, "SIGKILL");
    } catch {
      // The group is already empty.
    }
  };
  const abort = (): void => {
    killGroup();
    child.stdout.destroy();
    child.stderr.destroy();
  };
  const forward = async (name: LogStream, stream: Readable): Promise<void> => {
    for await (const bytes of stream) await output(name, bytes as Buffer);
  };
  signal.addEventListener("abort", abort);
  try {
    await Promise.all([
      once(child, "exit").then(killGroup),
      forward("stdout", child.stdout),
      forward("stderr", child.stderr),
    ]);
  } finally {
    signal.removeEventListener("abort", abort);
    if (child.exitCode === null && !child.signalCode) killGroup();
  }
  signal.throwIfAborted();
  return { code: child.exitCode ?? 128 + constants.signals[child.signalCode ?? "SIGKILL"] };
}
