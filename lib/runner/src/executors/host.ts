import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { lstat, realpath } from "node:fs/promises";
import { constants } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { addAbortSignal, type Readable, type Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { LogStream } from "@skein/lexicons/log-lines";
import { tiedToParent } from "@skein/runtime/programs";
import { extract, pack } from "tar-fs";
import { NO_EXIT_CODE } from "../outcome.ts";
import {
  CHECK_OUTPUT_CHARS,
  type Command,
  type Executor,
  type Entry,
  type Exit,
  type Machine,
  PLAIN_MACHINE,
  type RunningService,
  type Upcoming,
  type Variables,
  type Workspace,
} from "./executor.ts";
import { readTar, writeTar } from "./entries.ts";
import { Scratch } from "./scratch.ts";
import { scriptArgv } from "./scripts.ts";

/** Runs steps as plain processes with the spindle's own rights. */
export class HostExecutor implements Executor {
  readonly isolated = false;
  readonly prepareStepName = "Prepare workspace";
  readonly #workDir: string;
  readonly #variables: Variables | undefined;

  constructor({ workDir, stepVariables }: { workDir: string; stepVariables?: Variables }) {
    this.#workDir = workDir;
    this.#variables = stepVariables;
  }

  async check(): Promise<void> {}

  async collect(): Promise<void> {}

  sweep(): Promise<void> {
    return Scratch.sweep(this.#workDir);
  }

  workspace(
    jobId: string,
    packages: string[],
    _upcoming?: Upcoming[],
    machine: Machine = PLAIN_MACHINE,
  ): Workspace {
    const scratch = new Scratch(this.#workDir, jobId);
    const run = (command: Command): Promise<Exit> =>
      runProcess(scratch, { ...command, variables: { ...this.#variables, ...command.variables } });
    const unpack: Workspace["unpack"] = (archive, signal) => {
      // A link may point anywhere, as a virtual environment's does. None is written through.
      const options = { validateSymlinks: false, chown: false, strict: false };
      return pipeline(archive, extract(scratch.root, options) as unknown as Writable, { signal });
    };
    const checkoutFolder = (): Promise<string> => scratch.create().then(() => scratch.workspace);
    return {
      root: scratch.root,
      expect: () => undefined,
      async prepare(say) {
        const key = keyForContainers(machine);
        if (key) throw new Error(`\`${key}\` needs containers, and this spindle has none`);
        await scratch.create();
        await say("Steps are not isolated: they run as plain processes on the spindle's machine.");
        const all = [...packages, ...machine.services.flatMap((each) => each.packages ?? [])];
        if (all.length > 0) await say(`Not installed, and taken from its PATH: ${all.join(", ")}`);
      },
      checkoutFolder,
      lendFolder: checkoutFolder,
      fill: (signal, more = []) => unpack(writeTar(more), signal),
      startService: async ({ command }, variables, output) =>
        serve(run, String(command), { variables, output, network: machine.network }),
      run,
      describe: async () => ({ image: "none", platform: `${process.platform}/${process.arch}` }),
      read: (path, signal) => readEntries(scratch, path, signal),
      sizeOf: (path) =>
        lstat(join(scratch.root, path)).then(
          ({ size }) => size,
          () => 0,
        ),
      unpack,
      [Symbol.asyncDispose]: () => scratch[Symbol.asyncDispose](),
    };
  }
}

function keyForContainers({ image, users, services, network }: Machine): string | undefined {
  if (image || services.some((each) => each.image)) return "image";
  if (users.length > 0 || services.some((each) => each.user)) return "user";
  return services.length > 0 && !network ? "network: false" : undefined;
}

function serve(
  run: Workspace["run"],
  script: string,
  command: Pick<Command, "variables" | "output" | "network">,
): RunningService {
  const stop = new AbortController();
  const exited = run({ ...command, argv: scriptArgv(script), signal: stop.signal }).catch(() => ({
    code: NO_EXIT_CODE,
  }));
  return {
    exited,
    async check(probe, signal) {
      let text = "";
      const output = async (_stream: LogStream, bytes: Uint8Array): Promise<void> => {
        text = (text + Buffer.from(bytes)).slice(-CHECK_OUTPUT_CHARS);
      };
      const exit = await run({ ...command, argv: scriptArgv(probe), output, signal });
      return { ...exit, output: text.trim() };
    },
    async [Symbol.asyncDispose]() {
      stop.abort();
      await exited;
    },
  };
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
  { argv, variables, path, workdir = ".", network, output, signal }: Command,
): Promise<Exit> {
  signal.throwIfAborted();
  if (!network) throw new Error("`network: false` needs containers, and this spindle has none");
  const cwd = resolve(scratch.workspace, workdir);
  if (!existsSync(cwd)) throw new Error(`there is no folder ${workdir} to start in`);
  const [program, ...args] = tiedToParent("KILL", argv);
  const child = spawn(program, args, {
    cwd,
    env: { ...variables, HOME: scratch.home, PATH: path ?? process.env.PATH },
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
