import { mkdtemp, rm } from "node:fs/promises";
import type { RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Secp256k1Keypair } from "@atproto/crypto";
import { createServiceJwt } from "@atproto/xrpc-server";
import type { Migrations } from "@skein/runtime/database/migrate";
import { openDatabase } from "@skein/runtime/database/open";
import { serveHttp } from "@skein/runtime/http/listen";
import { createLogger } from "@skein/runtime/logger";
import { onTestFinished } from "vitest";
import { ServiceAuth, serviceAuthMigrations, type UsedTokenTables } from "../src/service-auth.ts";

export const ALICE = "did:plc:alice";
export const log = createLogger("test", "silent");

export async function temporaryDatabase<Tables>(migrations: Migrations) {
  const dir = await mkdtemp(join(tmpdir(), "skein-atproto-"));
  const db = await openDatabase<Tables>(join(dir, "db"), migrations);
  onTestFinished(() => db.destroy().then(() => rm(dir, { recursive: true })));
  return db;
}

/** Serves on a free loopback port until the test ends, and returns the origin. */
export async function serve(handler: RequestListener): Promise<string> {
  const served = await serveHttp({ address: { host: "127.0.0.1", port: 0 }, log, handler });
  onTestFinished(async () => {
    served.server.closeAllConnections();
    await served[Symbol.asyncDispose]();
  });
  return `http://127.0.0.1:${(served.server.address() as AddressInfo).port}`;
}

type Claims = Partial<Parameters<typeof createServiceJwt>[0]>;

/** A service at `knot.test:5555`, and tokens for it from Alice. `keys` is her DID document's cache. */
export async function serviceWithCaller() {
  const keypair = await Secp256k1Keypair.create();
  const keys = { cached: keypair.did(), published: keypair.did() };
  const identity = {
    async signingKey(did: string) {
      if (did === "did:plc:unreachable") throw new Error("the directory is down");
      return did === ALICE ? keys.cached : undefined;
    },
    forget: () => void (keys.cached = keys.published),
  };
  const db = await temporaryDatabase<UsedTokenTables>(serviceAuthMigrations);
  const bearer = async (lxm: string | null, claims: Claims = {}) =>
    `Bearer ${await createServiceJwt({ iss: ALICE, aud: "did:web:knot.test%3A5555", lxm, keypair, ...claims })}`;
  return { auth: new ServiceAuth("knot.test:5555", identity, db), bearer, keys };
}
