// What `knot keys` and `knot guard` say to the running knot. They start for each SSH connection,
// so this file and theirs load nothing heavy.
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import { connect, type Socket } from "node:net";
import type { Readable } from "node:stream";
import { describeError, UserError } from "@skein/runtime/errors";
import { readExactly } from "../read-exactly.ts";
import { privateFolder } from "../repos/scratch.ts";

const HEADER_BYTES = 5;

/** A guard sends a request and then raw input. The knot answers in frames. */
export const CHANNEL = { request: 0, output: 1, errors: 2, exit: 3 } as const;

export type InternalRequest =
  | { kind: "keys"; key?: string }
  | {
      kind: "command";
      user: string;
      key?: string;
      command: string;
      protocol?: string;
      terminal?: { rows: number };
      motd: string[];
    };

/** This is one account's claim to an SSH key, as the knot tells `knot keys`. */
export interface ListedKey {
  did: string;
  /** This holds the type and the data. */
  key: string;
  createdAt: string;
}

/** Returns the socket's path, by way of an open folder: a real path may pass the 107 bytes allowed. */
export function openSocketPath(scanPath: string): Disposable & { path: string } {
  const folder = openSync(privateFolder({ scanPath }), "r");
  return {
    path: `/proc/self/fd/${folder}/internal.sock`,
    [Symbol.dispose]: () => closeSync(folder),
  };
}

export function frame(channel: number, data: Buffer | string): Buffer {
  const header = Buffer.alloc(HEADER_BYTES, channel);
  header.writeUInt32BE(Buffer.byteLength(data), 1);
  return Buffer.concat([header, typeof data === "string" ? Buffer.from(data) : data]);
}

/** Reads one frame and no byte more. It returns nothing if the stream ends first. */
export async function readFrame(
  stream: Readable,
): Promise<{ channel: number; data: Buffer } | undefined> {
  const header = await readExactly(stream, HEADER_BYTES);
  const data = header && (await readExactly(stream, header.readUInt32BE(1)));
  return header && data && { channel: header.readUInt8(0), data };
}

export async function askKnot(scanPath: string, request: InternalRequest): Promise<Socket> {
  try {
    using address = openSocketPath(scanPath);
    const socket = connect({ path: address.path, allowHalfOpen: true });
    await once(socket, "connect");
    socket.on("error", () => undefined).write(frame(CHANNEL.request, JSON.stringify(request)));
    return socket;
  } catch (error) {
    throw new UserError(
      `cannot reach the knot of ${scanPath}. It must be running, as the same user as this command: ${describeError(error)}`,
    );
  }
}

export async function fetchKeys(scanPath: string, key?: string): Promise<ListedKey[]> {
  const socket = await askKnot(scanPath, { kind: "keys", key });
  const answer = await readFrame(socket);
  socket.destroy();
  if (!answer) throw new UserError("the knot did not list its keys, and its log says why");
  return JSON.parse(String(answer.data));
}
