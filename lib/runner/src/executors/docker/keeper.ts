import type { IncomingMessage } from "node:http";
import { posix } from "node:path";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { describeError } from "@skein/runtime/errors";
import type { Bytes } from "@skein/runtime/storage/storage";
import type Docker from "dockerode";
import type { Entry, Machine } from "../executor.ts";
import { readTar } from "../entries.ts";
import { createContainer, execute, type Process, putArchive, type Sandbox } from "./containers.ts";

export const KEEPER_LABEL = "dev.skein.spindle.keeper";
const NOT_FOUND = 404;
const MAX_TEXT_BYTES = 2 ** 20;

function unlessAbsent(error: { statusCode?: number }): undefined {
  if (error.statusCode !== NOT_FOUND) throw error;
}

/**
 * The keeper is a container that does nothing for as long as a workflow runs. Files go in and out
 * through it, services and steps meet in its network, and `/nix` is laid over its files.
 */
export class Keeper {
  readonly container: Docker.Container;

  private constructor(container: Docker.Container) {
    this.container = container;
  }

  static async start(
    docker: Docker,
    sandbox: Sandbox,
    machine: Machine,
    signal: AbortSignal,
  ): Promise<Keeper> {
    const { services } = machine;
    const idle: Process = {
      argv: ["sh", "-c", "read -r never"],
      variables: {},
      folder: "/",
      user: "0:0",
      network: services.length > 0 && machine.network,
    };
    const container = await createContainer(docker, sandbox, idle, true, {
      Labels: { ...sandbox.labels, [KEEPER_LABEL]: "true" },
      HostConfig: { ExtraHosts: services.map(({ name }) => `${name}:127.0.0.1`) },
    });
    await container.start({ abortSignal: signal }).catch((error: unknown) => {
      if (!/executable file .*not found/.test(describeError(error))) throw error;
      throw new Error(`${machine.image ?? "the image"} has no \`sh\`, which steps need`);
    });
    return new Keeper(container);
  }

  put(archive: Bytes, path: string, signal: AbortSignal): Promise<void> {
    return putArchive(this.container, archive, path, signal);
  }

  /** The daemon resolves links inside the container, where the host's files are not. */
  async *read(root: string, path: string, signal: AbortSignal): AsyncGenerator<Entry> {
    const archive = await this.container
      .getArchive({ path: posix.join(root, path), abortSignal: signal })
      .catch(unlessAbsent);
    if (archive) yield* readTar(archive as Readable, path.replace(/[^/]*$/, ""));
  }

  /** Gives empty text for anything but a plain file of a modest size. */
  async readText(path: string, signal: AbortSignal): Promise<string> {
    for await (const { type, size, bytes } of this.read("/", path, signal))
      return type === "file" && size <= MAX_TEXT_BYTES ? text(bytes) : "";
    return "";
  }

  async sizeOf(path: string): Promise<number> {
    const answer = (await this.container.infoArchive({ path }).catch(unlessAbsent)) as
      | IncomingMessage
      | undefined;
    const stat = answer?.resume().headers["x-docker-container-path-stat"];
    if (!stat) return 0;
    return (JSON.parse(String(Buffer.from(String(stat), "base64"))) as { size: number }).size;
  }

  async changeOwner(folder: string, owner: string, signal: AbortSignal): Promise<void> {
    const { code, output } = await execute(
      this.container,
      ["sh", "-c", 'chown -Rh "$@"', "sh", owner, folder],
      signal,
    );
    if (code !== 0) throw new Error(`cannot give the workspace to the step's user: ${output}`);
  }
}
