import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import type { Readable } from "node:stream";
import type { LogStream } from "@skein/lexicons/log-lines";
import { tiedToParent } from "@skein/runtime/programs";
import type { Command, Engine, Exit, Workspace } from "./engine.ts";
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
      async prepare(say) {
        await scratch.create();
        await say("Steps are not isolated: they run as plain processes on the spindle's machine.");
        if (packages.length > 0)
          await say(`Not installed, and taken from its PATH: ${packages.join(", ")}`);
      },
      fill: (write) => write(scratch.workspace),
      run: (command) => runProcess(scratch, command),
      [Symbol.asyncDispose]: () => scratch[Symbol.asyncDispose](),
    };
  }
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
