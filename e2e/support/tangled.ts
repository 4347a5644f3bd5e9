// Tangled's own programs, on a test network. Run under scripts/isolated.
import { spawn } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { openSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Forge } from "./forge.ts";

export const PEERS = {
  knot: process.env.TANGLED_KNOT_BIN ?? "",
  spindle: process.env.TANGLED_SPINDLE_BIN ?? "",
  appview: process.env.TANGLED_APPVIEW_BIN ?? "",
  /** Its appview reads templates from there when it speaks plain HTTP. */
  source: process.env.TANGLED_SOURCE ?? "",
  redis: process.env.REDIS_BIN ?? "",
};

/** They read only compressed frames, which the local bridge does not send. */
export const canRunPeers = Boolean(
  process.env.SKEIN_ISOLATED && process.env.JETSTREAM_BIN && PEERS.knot && PEERS.spindle,
);

/** Starts a program, and waits until `url` answers. Its output goes to `NAME.log` in `dir`. */
export async function startPeer(dir: string, argv: string[], env: object, url?: string) {
  const log = openSync(join(dir, `${argv[0]!.split("/").at(-1)}.log`), "a");
  const child = spawn(argv[0]!, argv.slice(1), {
    cwd: dir,
    env: { PATH: process.env.PATH, HOME: dir, ...env },
    stdio: ["ignore", log, log],
  });
  const exited = once(child, "exit");
  const statusAt = (at: string) =>
    fetch(at).then(
      ({ status }) => status,
      () => 503,
    );
  const deadline = Date.now() + 60_000;
  while (url && (await statusAt(url)) === 503) {
    if (Date.now() > deadline) throw new Error(`${argv[0]} never answered at ${url}`);
    await setTimeout(50);
  }
  return {
    async [Symbol.asyncDispose]() {
      child.kill("SIGKILL");
      await exited;
    },
    pid: child.pid,
  };
}

/** Tangled checks every handle, so this answers `_atproto.HANDLE` with what the PDS says. */
export async function serveHandles({ network }: Pick<Forge, "network">) {
  const socket = createSocket("udp4").on("message", async (query, { port, address }) => {
    const labels: string[] = [];
    let end = 12;
    for (; query[end]; end += query[end]! + 1)
      labels.push(query.toString("latin1", end + 1, end + 1 + query[end]!));
    const url = `${network.pds}/xrpc/com.atproto.identity.resolveHandle?handle=${labels.slice(1).join(".")}`;
    const { did } = labels[0] === "_atproto" ? await (await fetch(url)).json() : { did: "" };
    const text = Buffer.from(`did=${did}`);
    const header = [
      query[0]!,
      query[1]!,
      0x85,
      did ? 0x80 : 0x83,
      0,
      1,
      0,
      did ? 1 : 0,
      0,
      0,
      0,
      0,
    ];
    const txt = [0xc0, 12, 0, 16, 0, 1, 0, 0, 0, 60, 0, text.length + 1, text.length, ...text];
    const answer = [...header, ...query.subarray(12, end + 5), ...(did ? txt : [])];
    socket.send(Buffer.from(answer), port, address);
  });
  await once(socket.bind(53, "127.0.0.1"), "listening");
  return socket;
}

/** Where our answer lacks or changes something of theirs, with list positions left out. */
export function differences(ours: unknown, theirs: unknown, path = ""): string[] {
  if (!(ours instanceof Object && theirs instanceof Object))
    return theirs === undefined || plain(ours) === plain(theirs) ? [] : [path];
  const keys = new Set([...Object.keys(ours), ...Object.keys(theirs)]);
  return [...keys].flatMap((key) =>
    differences(
      Reflect.get(ours, key),
      Reflect.get(theirs, key),
      Array.isArray(ours) ? path : `${path}.${key}`,
    ),
  );
}

/** Without what no reader can tell apart: kinds of emptiness, a last newline, and a time's zone. */
function plain(value: unknown) {
  const text = typeof value === "string" ? value.trimEnd() : JSON.stringify(value ?? []);
  if (/^\d{4}-\d\d-\d\dT/.test(text)) return Date.parse(text);
  return text === "[]" ? "" : text;
}
