import { hash } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

const BASE32 = "abcdefghijklmnopqrstuvwxyz234567";
const START = Date.parse("2024-01-01T00:00:00Z");

function noise(seed: string, length: number) {
  return Array.from(
    hash("sha512", seed, "buffer").subarray(0, length),
    (byte) => BASE32[byte % 32],
  ).join("");
}

/** Each DID has three operations, 7,001 places apart, so they fall in different bundles. */
export function didAt(position: number) {
  return `did:plc:${noise(`did ${position - 7001 * Math.floor((position % 21_003) / 7001)}`, 24)}`;
}

export function cidAt(position: number) {
  return `bafyrei${noise(`cid ${position}`, 52)}`;
}

/** Seven operations share each time, so the times straddle pages and bundles. */
export function timeAt(position: number) {
  return new Date(START + Math.floor(position / 7)).toISOString();
}

/** Shaped and sized like the directory's, with no real signature. The space shows any rewriting. */
export function lineAt(position: number) {
  const key = (name: string) => `did:key:zQ3s${noise(`${name} ${position % 50}`, 45)}`;
  const operation = {
    sig: hash("sha512", `sig ${position}`, "base64url"),
    prev: position % 21_003 < 7001 ? null : cidAt(position - 7001),
    type: "plc_operation",
    services: {
      atproto_pds: {
        type: "AtprotoPersonalDataServer",
        endpoint: `https://pds-${position % 20}.example.com`,
      },
    },
    alsoKnownAs: [`at://user-${position}.example.com`],
    rotationKeys: [key("first"), key("second")],
    verificationMethods: { atproto: `did:key:zQ3s${noise(`key ${position}`, 45)}` },
  };
  return `{"did": "${didAt(position)}","operation":${JSON.stringify(operation)},"cid":"${cidAt(position)}","nullified":false,"createdAt":"${timeAt(position)}"}`;
}

export function textOf(from: number, until: number) {
  return Array.from({ length: until - from }, (_, index) => `${lineAt(from + index)}\n`).join("");
}

/** A directory's /export, whose `after` leaves out that very time, as the real one's does. */
export async function startDirectory(count: number) {
  const cache: string[] = [];
  const directory = {
    url: "",
    count,
    requests: [] as number[],
    /** Returns true if it has answered. */
    intercept: (_response: ServerResponse): unknown => false,
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  };
  const server = createServer(({ url = "" }, response) => {
    directory.requests.push(Date.now());
    if (directory.intercept(response) === true) return;
    const { searchParams } = new URL(url, "http://localhost");
    const after = searchParams.get("after");
    const from = after ? Math.max(0, (Date.parse(after) - START + 1) * 7) : 0;
    const length = Math.min(Number(searchParams.get("count")), directory.count - from);
    response.end(
      Array.from({ length }, (_, index) => (cache[from + index] ??= lineAt(from + index))).join(
        "\n",
      ),
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  directory.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return directory;
}

export function tempFolder() {
  const dir = mkdtempSync(join(tmpdir(), "skein-plc-"));
  return { dir, [Symbol.dispose]: () => rmSync(dir, { recursive: true, force: true }) };
}
