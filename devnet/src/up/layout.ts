import { createHash } from "node:crypto";
import { mkdir, realpath } from "node:fs/promises";
import { createServer } from "node:net";
import { join } from "node:path";
import { UserError } from "@skein/runtime/errors";
import { readTextIfPresent, writeFileAtomically } from "@skein/runtime/files";
import { listen } from "@skein/runtime/http/listen";

const DEFAULT_PORT_BASE = 7300;
const PORT_NAMES = [
  "appview",
  "knot",
  "knotSsh",
  "spindle",
  "pds",
  "plc",
  "jetstream",
  "registry",
] as const;

export type PortName = (typeof PORT_NAMES)[number];

/** Where one local network keeps its files, and where its services listen. */
export class Layout {
  readonly folder: string;
  readonly #portBase: number;

  constructor(folder: string, portBase: number) {
    this.folder = folder;
    this.#portBase = portBase;
  }

  path(...parts: string[]): string {
    return join(this.folder, ...parts);
  }

  port(name: PortName): number {
    return this.#portBase + PORT_NAMES.indexOf(name);
  }

  listenAddress(name: PortName): string {
    return `127.0.0.1:${this.port(name)}`;
  }

  host(name: PortName): string {
    return `localhost:${this.port(name)}`;
  }

  url(name: PortName): string {
    return `http://${this.host(name)}`;
  }

  get jetstreamUrl(): string {
    return `ws://${this.host("jetstream")}/subscribe`;
  }

  get sshUrl(): string {
    return `ssh://git@${this.host("knotSsh")}`;
  }
}

/** Takes a folder for this process, and checks that its ports are free. */
export async function claimLayout(
  dir: string,
  portBase: number | undefined,
  cleanup: AsyncDisposableStack,
): Promise<Layout> {
  await mkdir(dir, { recursive: true, mode: 0o700 });
  const folder = await realpath(dir);
  if (process.platform === "linux") cleanup.use(await lock(folder));

  const savedAt = join(folder, "port-base");
  const saved = Number(await readTextIfPresent(savedAt)) || undefined;
  if (saved && portBase && saved !== portBase) {
    throw new UserError(
      `the network in ${folder} uses --port-base ${saved}, and its records name those ports. Use that, or another --dir.`,
    );
  }
  const base = saved ?? portBase ?? DEFAULT_PORT_BASE;
  const layout = new Layout(folder, base);
  for (const name of PORT_NAMES) {
    const probe = createServer();
    await listen(probe, { host: "127.0.0.1", port: layout.port(name) }).catch((error: Error) => {
      throw new UserError(
        `${error.message}. ${saved ? "Stop what is using it." : "Choose other ports with --port-base."}`,
      );
    });
    await probe[Symbol.asyncDispose]();
  }
  await writeFileAtomically(savedAt, `${base}\n`);
  return layout;
}

/** An abstract socket is a lock that the kernel frees however its holder ends. */
function lock(folder: string): Promise<AsyncDisposable> {
  const name = `\0skein-up-${createHash("sha256").update(folder).digest("hex")}`;
  return new Promise((resolve, reject) => {
    const server = createServer((socket) => socket.destroy())
      .once("error", () => reject(new UserError(`the network in ${folder} is already running`)))
      .listen(name, () => resolve(server));
  });
}
