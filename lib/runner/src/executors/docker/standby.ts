import { addAbortListener } from "node:events";
import { addAbortSignal, type Duplex } from "node:stream";
import type { LogStream } from "@skein/lexicons/log-lines";
import type Docker from "dockerode";
import {
  createContainer,
  type Limits,
  type Process,
  removeContainer,
  resourcesOf,
  type Sandbox,
  type Started,
} from "./containers.ts";
import { demux } from "./demux.ts";
import { launcher, launchOrder, READY } from "./launcher.ts";

/** A running step can rewrite the programs in `/nix`. That must not gain it a second step's limits. */
const LIMITS_BESIDE_STEP: Limits = { memoryBytes: 16 * 2 ** 20, cpus: 0.5, processes: 32 };

type Output = [LogStream, Buffer];

export type { Started };

interface Waiting extends Started {
  socket: Duplex;
}

/**
 * A standby is a container that is started early, and is given its command and variables only at
 * its turn.
 */
export class Standby implements AsyncDisposable {
  readonly #network: boolean;
  readonly #user: string | undefined;
  /** These are what it gets at its turn, if it has less until then. */
  readonly #laterLimits: Limits | undefined;
  readonly #dropped = new AbortController();
  readonly #created: Promise<Docker.Container>;
  readonly #waiting: Promise<Waiting | undefined>;
  /** Once it is ready, a sound launcher neither prints nor ends. */
  #hasStirred = false;
  #raised: Promise<boolean> | undefined;

  constructor(
    docker: Docker,
    sandbox: Sandbox,
    network: boolean,
    isBesideStep: boolean,
    user?: string,
  ) {
    const limits = isBesideStep ? least(sandbox.limits, LIMITS_BESIDE_STEP) : sandbox.limits;
    this.#network = network;
    this.#user = user;
    this.#laterLimits = isBesideStep ? sandbox.limits : undefined;
    this.#created = createContainer(docker, { ...sandbox, limits }, launcher(network, user), true);
    // The command is then started in the plain way, which reports the fault if it lasts.
    this.#waiting = this.#start().catch(() => undefined);
  }

  /** Resolves once its container exists, or never will. */
  async made(): Promise<void> {
    await Promise.allSettled([this.#created]);
  }

  fits({ network, user }: Process): boolean {
    return network === this.#network && user === this.#user;
  }

  /**
   * Call it once no step runs. It gives false if the daemon cannot, as older releases of Podman
   * cannot.
   */
  raiseLimits(): Promise<boolean> {
    const limits = this.#laterLimits;
    return (this.#raised ??= this.#waiting
      .then((waiting) => limits && waiting?.container.update(resourcesOf(limits)))
      .then(
        () => true,
        () => false,
      ));
  }

  /** Gives nothing if this container cannot run the process. None of it has then been sent. */
  async launch(process: Process, signal: AbortSignal): Promise<Started | undefined> {
    using _listener = addAbortListener(signal, () => this.#dropped.abort());
    const waiting = await this.#waiting;
    signal.throwIfAborted();
    const order = launchOrder(process);
    if (!order || !waiting || !this.fits(process)) return undefined;
    if (!(await this.raiseLimits()) || this.#hasStirred) return undefined;
    signal.throwIfAborted();
    addAbortSignal(signal, waiting.socket).write(order);
    return waiting;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#dropped.abort();
    await this.#waiting;
    await this.#created.then(removeContainer, () => undefined);
  }

  async #start(): Promise<Waiting | undefined> {
    const container = await this.#created;
    const socket = await attachBothWays(container);
    // Whoever reads the output is told of an error.
    addAbortSignal(this.#dropped.signal, socket).on("error", () => undefined);
    this.#dropped.signal.throwIfAborted();
    await container.start({ abortSignal: this.#dropped.signal });
    const output = demux(socket);
    const [, said] = (await output.next()).value ?? [];
    if (String(said) !== READY) return undefined;
    const next = output.next();
    void Promise.allSettled([next]).then(() => (this.#hasStirred = true));
    return { container, socket, output: resume(next, output) };
  }
}

function least(one: Limits, other: Limits): Limits {
  return {
    memoryBytes: Math.min(one.memoryBytes, other.memoryBytes),
    cpus: Math.min(one.cpus, other.cpus),
    processes: Math.min(one.processes, other.processes),
  };
}

async function* resume(
  next: Promise<IteratorResult<Output>>,
  rest: AsyncGenerator<Output>,
): AsyncGenerator<Output> {
  try {
    const { done, value } = await next;
    if (!done) yield value;
    yield* rest;
  } finally {
    await rest.return(undefined);
  }
}

/** dockerode's own `attach` sends its options as a body, which can reach the container as input. */
function attachBothWays({ id, modem }: Docker.Container): Promise<Duplex> {
  const request = {
    path: `/containers/${id}/attach?`,
    method: "POST",
    options: { stream: true, stdin: true, stdout: true, stderr: true },
    file: Buffer.alloc(0),
    hijack: true,
    isStream: true,
    statusCodes: { 200: true },
  };
  return new Promise((resolve, reject) =>
    modem.dial(request, (error: Error | null, socket: unknown) =>
      error ? reject(error) : resolve(socket as Duplex),
    ),
  );
}
