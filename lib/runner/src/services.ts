import { pause } from "@skein/runtime/async/backoff";
import { formatDuration } from "@skein/runtime/duration";
import type { PlanService } from "@skein/workflow/plan";
import type { Command, Exit, RunningService, Variables, Workspace } from "./executors/executor.ts";
import type { Masker } from "./log/mask.ts";
import { type LogSink, StepLog } from "./log/step-log.ts";

/** This is above any step's id. */
const FIRST_LOG_ID = 1001;
/** This limit makes a talkative service leave the steps their share of the workflow's log. */
const MAX_LOG_BYTES = 8 * 2 ** 20;
const CHECK_EVERY_MS = 250;

interface Member {
  service: PlanService;
  running: RunningService;
  /** Aborts, with what to tell, if the service ends before it is stopped. */
  ended: AbortSignal;
  logged: Promise<void>;
}

/** Holds a workflow's services, from their start until they are disposed. */
export class Services implements AsyncDisposable {
  readonly #sink: LogSink;
  readonly #masker: Masker;
  readonly #members: Member[] = [];
  #isStopping = false;

  constructor(sink: LogSink, masker: Masker) {
    this.#sink = sink;
    this.#masker = masker;
  }

  /** This says which service has ended too early, if one has. */
  get fault(): string | undefined {
    return this.#members.find(({ ended }) => ended.aborted)?.ended.reason as string | undefined;
  }

  /**
   * Each service is ready before the next starts, so one may use another. It throws if one never
   * is.
   */
  async start(
    workspace: Workspace,
    services: PlanService[],
    variables: Variables,
    say: StepLog["say"],
    signal: AbortSignal,
  ): Promise<void> {
    for (const service of services) {
      const given = { ...(!service.image && variables), ...service.environment };
      await untilReady(await this.#launch(workspace, service, given), signal);
      await say(`${service.name} ${service.ready ? "is ready" : "has started"}.`);
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#isStopping = true;
    const stop = ({ running, logged }: Member): PromiseLike<void> =>
      running[Symbol.asyncDispose]().then(() => logged);
    await Promise.all(this.#members.splice(0).map(stop));
  }

  async #launch(workspace: Workspace, service: PlanService, variables: Variables): Promise<Member> {
    const { name } = service;
    const heading = { id: FIRST_LOG_ID + this.#members.length, name: `Service ${name}` };
    const log = await StepLog.start(this.#sink, { ...heading, service: name }, this.#masker);
    const running = await workspace
      .startService(service, variables, capped(log))
      .catch(async (cause: unknown) => {
        await log.end(-1, "The service did not start.");
        throw new Error(`service "${name}" did not start`, { cause });
      });
    const end = new AbortController();
    const logged = running.exited.then(async (exit) => {
      if (this.#isStopping) return log.end(0);
      end.abort(`service "${name}" ${endingOf(exit)}`);
      await log.end(exit.code || -1, `The service ${endingOf(exit)}.`);
    });
    // Disposing waits for it, and is told of a failure then.
    logged.catch(() => undefined);
    const member = { service, running, ended: end.signal, logged };
    this.#members.push(member);
    return member;
  }
}

function endingOf({ code, outOfMemory }: Exit): string {
  if (outOfMemory) return "ran out of memory";
  if (code === 0) return "ended by itself; its command must stay in the foreground";
  return code > 0 ? `exited with code ${code}` : "was lost by the engine";
}

function capped(log: StepLog): Command["output"] {
  let size = 0;
  return async (stream, bytes) => {
    if (size > MAX_LOG_BYTES) return;
    size += bytes.length;
    if (size <= MAX_LOG_BYTES) return log.output(stream, bytes);
    log.dropUnfinishedLines();
    await log.say(`[A service's log keeps ${MAX_LOG_BYTES / 2 ** 20} MiB. The rest is left out.]`);
  };
}

async function untilReady({ service, running, ended }: Member, outer: AbortSignal): Promise<void> {
  const { name, ready, readyTimeoutMs } = service;
  if (!ready) return;
  const signal = AbortSignal.any([outer, ended, AbortSignal.timeout(readyTimeoutMs)]);
  let last = "never ended";
  while (!signal.aborted) {
    // A check cannot be started in a container that is ending, and `ended` then says why.
    const exit = await running.check(ready, signal).catch(() => undefined);
    if (exit?.code === 0) return;
    if (exit) last = `exited with code ${exit.code}${exit.output && `: ${exit.output}`}`;
    await pause(CHECK_EVERY_MS, signal);
  }
  outer.throwIfAborted();
  if (ended.aborted) throw new Error(`${ended.reason}, before it was ready`);
  throw new Error(
    `service "${name}" was not ready after ${formatDuration(readyTimeoutMs)}; its \`ready\` command ${last}`,
  );
}
