import { posix } from "node:path";
import type { Bytes } from "@skein/runtime/storage/storage";
import type { PlanService } from "@skein/workflow/plan";
import type Docker from "dockerode";
import type {
  Command,
  Entry,
  Exit,
  NewEntry,
  RunningService,
  Upcoming,
  Variables,
  Workspace,
} from "../executor.ts";
import { writeTar } from "../entries.ts";
import type { Scratch } from "../scratch.ts";
import {
  createContainer,
  exitOf,
  type Process,
  removeContainer,
  startContainer,
  type Started,
} from "./containers.ts";
import { entriesOf } from "./folder-entries.ts";
import { underInit } from "./init.ts";
import { ping } from "./ping.ts";
import { createServiceContainer, stepProcess } from "./processes.ts";
import { runService } from "./service.ts";
import { ROOT, type Setup, setUp, type SetupOrder } from "./setup.ts";
import { Standby } from "./standby.ts";

const ROOT_USER = "0:0";

/** This is all that a Docker workspace is made from, with the means to remove it afterwards. */
export interface WorkspacePlan extends SetupOrder {
  upcoming: Upcoming[];
  scratch: Scratch;
  /** Removes everything that has the labels. */
  release(): Promise<void>;
}

/** Volumes for `/tangled`, `/tmp` and `/nix`, which one container after another mounts. */
export class DockerWorkspace implements Workspace {
  readonly root: string = ROOT;
  readonly #docker: Docker;
  readonly #plan: WorkspacePlan;
  /** This is what only the workspace's release waits for. */
  readonly #tidying: Promise<void>[] = [];
  #upcoming: Upcoming[];
  #prepared: Setup | undefined;
  #filled = false;
  /** This user owns all the files. It is absent when they are not all one user's. */
  #owner: string | undefined = ROOT_USER;
  /** The launcher needs bash and GNU's `env`, which only Nixery's images are known to have. */
  #hasLauncher: boolean;
  #standby: Standby | undefined;
  /** This is the last command's container. Removing it any sooner would delay the next command. */
  #ended: Docker.Container | undefined;

  constructor(docker: Docker, plan: WorkspacePlan) {
    this.#docker = docker;
    this.#plan = plan;
    this.#upcoming = [...plan.upcoming];
    this.#hasLauncher = !plan.machine.image;
  }

  get #setup(): Setup {
    if (!this.#prepared) throw new Error("the workspace is not prepared");
    return this.#prepared;
  }

  expect(upcoming: Upcoming[]): void {
    this.#upcoming = [...upcoming];
  }

  prepare(say: (line: string) => Promise<void>, signal: AbortSignal): Promise<void> {
    return this.#onDaemon(async () => {
      this.#prepared = await setUp(this.#docker, this.#plan, say, signal);
      this.#standBy({ isBesideStep: false });
    });
  }

  async checkoutFolder(): Promise<string> {
    await this.#plan.scratch.create();
    return this.#plan.scratch.workspace;
  }

  /** @deprecated Use `checkoutFolder`. */
  lendFolder(): Promise<string> {
    return this.checkoutFolder();
  }

  /** Copies through the daemon's API, so the daemon may be on another machine. */
  async fill(signal: AbortSignal, more: NewEntry[] = []): Promise<void> {
    const { scratch } = this.#plan;
    const { keeper, openFolders } = this.#setup;
    // With no checkout, the home folder still has to be made.
    await scratch.create();
    async function* entries(): AsyncGenerator<NewEntry> {
      yield* openFolders;
      for (const source of [more, entriesOf(scratch.root)])
        for await (const entry of source)
          yield { ...entry, name: `${ROOT.slice(1)}/${entry.name}` };
    }
    await this.#onDaemon(() => keeper.put(writeTar(entries()), "/", signal));
    this.#filled = true;
    this.#tidy(scratch[Symbol.asyncDispose]());
  }

  async startService(
    service: PlanService,
    variables: Variables,
    output: Command["output"],
  ): Promise<RunningService> {
    const docker = this.#docker;
    if (!this.#filled) await this.fill(new AbortController().signal);
    // Where `/nix` is a copy, the first container that is made fills it, and two must not at once.
    await this.#standby?.made();
    return this.#onDaemon(async () =>
      runService(
        docker,
        await createServiceContainer(docker, this.#plan, this.#setup, service, variables),
        output,
      ),
    );
  }

  async run(command: Command): Promise<Exit> {
    const { output, signal } = command;
    signal.throwIfAborted();
    if (!this.#filled) await this.fill(signal);
    const process = stepProcess(this.#plan, this.#setup, command);
    return this.#onDaemon(async () => {
      await this.#handOver(process.user ?? ROOT_USER, signal);
      const started = await this.#start(process, signal);
      const { container } = started;
      this.#standBy({ isBesideStep: true });
      if (this.#ended) this.#tidy(removeContainer(this.#ended));
      try {
        for await (const [stream, bytes] of started.output) await output(stream, bytes);
        // A daemon ends the output only when the processes are gone, and then tidies for a while.
        void this.#standby?.raiseLimits();
        const exit = await exitOf(this.#docker, container, signal);
        this.#ended = container;
        return exit;
      } catch (error) {
        // Its processes may be alive, and nothing goes on until they are not.
        await removeContainer(container);
        throw error;
      }
    });
  }

  async describe(): Promise<{ image: string; platform: string }> {
    const { sandbox, serviceImages } = this.#setup;
    const { Os, Architecture } = await this.#docker.getImage(sandbox.imageId).inspect();
    const image = [sandbox.imageId, ...serviceImages.values()].join(" ");
    return { image, platform: `${Os}/${Architecture}` };
  }

  read(path: string, signal: AbortSignal): AsyncGenerator<Entry> {
    return this.#setup.keeper.read(ROOT, path, signal);
  }

  sizeOf(path: string): Promise<number> {
    return this.#onDaemon(() => this.#setup.keeper.sizeOf(posix.join(ROOT, path)));
  }

  async unpack(archive: Bytes, signal: AbortSignal = new AbortController().signal): Promise<void> {
    if (!this.#filled) await this.fill(signal);
    if (this.#owner !== ROOT_USER) this.#owner = undefined;
    await this.#setup.keeper.put(archive, ROOT, signal);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all([...this.#tidying, this.#standby?.[Symbol.asyncDispose]()]);
    await this.#plan.release();
    await this.#plan.scratch[Symbol.asyncDispose]();
  }

  /** Root is given the files back too, since git and ssh distrust what is another user's. */
  async #handOver(user: string, signal: AbortSignal): Promise<void> {
    if (this.#owner === user) return;
    this.#owner = undefined;
    await this.#setup.keeper.changeOwner(ROOT, user, signal);
    this.#owner = user;
  }

  #standBy({ isBesideStep }: { isBesideStep: boolean }): void {
    const next = this.#upcoming.shift();
    if (!next || !this.#hasLauncher) return;
    const { sandbox, accountOf } = this.#setup;
    // A runtime with a kernel of its own, such as gVisor, hangs under a waiting container's limits.
    if (isBesideStep && sandbox.runtime) return;
    const { ids } = accountOf(next.user);
    this.#standby = new Standby(this.#docker, sandbox, next.network, isBesideStep, ids);
  }

  /** Starts the process in the container that waits, or else in a new one. */
  async #start(process: Process, signal: AbortSignal): Promise<Started> {
    const { sandbox } = this.#setup;
    const wasExpected = this.#standby?.fits(process);
    const early = await this.#launch(process, signal);
    if (early) return early;
    // The cause is most often the daemon, and so would be the same for later steps.
    if (wasExpected) this.#upcoming.length = 0;
    if (this.#hasLauncher)
      this.#standby = new Standby(this.#docker, sandbox, process.network, false, process.user);
    const late = await this.#launch(process, signal);
    if (late) return late;
    this.#hasLauncher = false;
    const plain = { ...process, argv: underInit(process.argv, process.workdir) };
    return startContainer(await createContainer(this.#docker, sandbox, plain), signal);
  }

  async #launch(process: Process, signal: AbortSignal): Promise<Started | undefined> {
    const standby = this.#standby;
    const started = await standby?.launch(process, signal);
    this.#standby = undefined;
    if (!started) await standby?.[Symbol.asyncDispose]();
    return started;
  }

  /** The release tries again whatever fails here. */
  #tidy(work: Promise<void>): void {
    this.#tidying.push(work.catch(() => undefined));
  }

  /** Tells a lost daemon from any other fault. */
  async #onDaemon<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      await ping(this.#docker).catch((cause: unknown) => {
        throw new Error("the container engine went away", { cause });
      });
      throw error;
    }
  }
}
