import { type ChildProcess, spawn } from "node:child_process";
import { closeSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { backoffMs, pause } from "@skein/runtime/async/backoff";
import { UserError } from "@skein/runtime/errors";
import type { Argv } from "@skein/runtime/programs";
import type { Environment } from "@skein/runtime/settings";

const STOP_TIMEOUT_MS = 20_000;
const HEALTHY_AFTER_MS = 5000;

export interface Program {
  name: string;
  argv: Argv;
  env: Environment;
  /** For a program that does not send "ready" over IPC. Polled until it is true. */
  isReady?(): Promise<boolean>;
}

interface Launch {
  child: ChildProcess;
  exited: Promise<unknown>;
}

/** Runs programs, and starts again any that dies. */
export class Supervisor {
  /** By name, for each program that has become ready. */
  readonly pids: Record<string, number> = {};
  onRestart: (name: string) => void = () => undefined;
  readonly #logFolder: string;
  readonly #stopping: AbortSignal;

  constructor(logFolder: string, stopping: AbortSignal) {
    mkdirSync(logFolder, { recursive: true });
    this.#logFolder = logFolder;
    this.#stopping = stopping;
  }

  /** Resolves when all are ready. Disposing `cleanup` stops them together. */
  async start(programs: Program[], cleanup: AsyncDisposableStack): Promise<void> {
    const stopped = new AbortController();
    const signal = AbortSignal.any([stopped.signal, this.#stopping]);
    const current = new Map<string, Launch>();
    cleanup.defer(async () => {
      stopped.abort();
      await Promise.all([...current.values()].map(stop));
    });
    await Promise.all(
      programs.map(async (program) => {
        await this.#launch(program, current, signal);
        void this.#keepAlive(program, current, signal);
      }),
    );
  }

  async #keepAlive(
    program: Program,
    current: Map<string, Launch>,
    signal: AbortSignal,
  ): Promise<void> {
    for (let failures = 1; ; failures += 1) {
      const since = Date.now();
      await current.get(program.name)?.exited;
      if (Date.now() - since > HEALTHY_AFTER_MS) failures = 1;
      await pause(backoffMs(failures, 200, 5000), signal);
      if (signal.aborted) return;
      await this.#launch(program, current, signal).then(
        () => this.onRestart(program.name),
        (error: Error) => signal.aborted || console.error(error.message),
      );
    }
  }

  async #launch(
    { name, argv: [file, ...args], env, isReady }: Program,
    current: Map<string, Launch>,
    signal: AbortSignal,
  ): Promise<void> {
    signal.throwIfAborted();
    const logPath = join(this.#logFolder, `${name}.log`);
    const log = openSync(logPath, "a");
    // Detached, so that Ctrl-C reaches only this process, which then stops each in its turn.
    const child = spawn(file, args, {
      env,
      detached: true,
      stdio: ["ignore", log, log, isReady ? "ignore" : "ipc"],
    });
    closeSync(log);
    const ended = new AbortController();
    const exited = new Promise((resolve) =>
      child.once("exit", resolve).once("error", resolve),
    ).then(() => ended.abort());
    current.set(name, { child, exited });

    const waiting = AbortSignal.any([signal, ended.signal]);
    if (isReady) while (!waiting.aborted && !(await isReady())) await pause(100, waiting);
    else
      await new Promise(
        (resolve) => (child.once("message", resolve), waiting.addEventListener("abort", resolve)),
      );
    signal.throwIfAborted();
    if (ended.signal.aborted || !child.pid)
      throw new UserError(
        `the ${name} did not start. The end of ${logPath}:\n${lastLines(logPath)}`,
      );
    this.pids[name] = child.pid;
  }
}

async function stop({ child, exited }: Launch): Promise<void> {
  child.kill("SIGTERM");
  const timer = setTimeout(() => child.kill("SIGKILL"), STOP_TIMEOUT_MS);
  await exited;
  clearTimeout(timer);
}

function lastLines(path: string): string {
  return readFileSync(path, "utf8").trimEnd().split("\n").slice(-8).join("\n");
}
