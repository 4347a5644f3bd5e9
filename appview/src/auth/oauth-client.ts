import {
  buildAtprotoLoopbackClientMetadata,
  JoseKey,
  NodeOAuthClient,
  type OAuthClientMetadataInput,
} from "@atproto/oauth-client-node";
import { identityResolver, tersely } from "@skein/atproto/oauth-client";
import { oauthScope } from "@skein/forge/access/oauth-scope";
import type { Kysely } from "kysely";
import type { SiteContext } from "../web/context.ts";
import type { AuthTables } from "./tables.ts";

const ATTEMPT_LIFETIME_MS = 3_600_000;

interface Store<Value> {
  get(key: string): Promise<Value | undefined>;
  set(key: string, value: Value): Promise<void>;
  del(key: string): Promise<void>;
}

/** A loopback client where the site is on `localhost`, and a confidential one anywhere else. */
export async function createOauthClient({
  config,
  db,
  identity,
  outbound,
  peers,
}: Pick<
  SiteContext<AuthTables>,
  "config" | "db" | "identity" | "outbound" | "peers"
>): Promise<NodeOAuthClient> {
  const { hostname, port } = new URL(config.publicUrl);
  const scope = oauthScope();
  const client =
    hostname === "localhost"
      ? {
          clientMetadata: loopbackMetadata(port || "80", scope),
        }
      : {
          clientMetadata: confidentialMetadata(config.publicUrl, scope),
          keyset: [await peers.exclusively("oauth key", () => signingKey(db))],
        };
  return new NodeOAuthClient({
    ...client,
    allowHttp: config.dev,
    fetch: outbound.fetch,
    // A refresh token works once, so two processes must not spend it together.
    requestLock: (name, work) => peers.exclusively(name, work),
    stateStore: storeIn(db, "attempt", ATTEMPT_LIFETIME_MS),
    sessionStore: storeIn(db, "tokens"),
    identityResolver: identityResolver(identity),
  });
}

export function loopbackMetadata(port: string, scope: string): OAuthClientMetadataInput {
  const metadata = buildAtprotoLoopbackClientMetadata({
    scope,
    redirect_uris: [`http://127.0.0.1:${port}/oauth/callback`],
  });
  return { ...metadata, client_id: tersely(metadata.client_id) };
}

export function confidentialMetadata(origin: string, scope: string): OAuthClientMetadataInput {
  return {
    client_id: `${origin}/oauth/client-metadata.json`,
    client_name: "Skein",
    client_uri: origin,
    redirect_uris: [`${origin}/oauth/callback`],
    jwks_uri: `${origin}/oauth/jwks.json`,
    scope,
    grant_types: ["authorization_code", "refresh_token"],
    response_types: ["code"],
    application_type: "web",
    token_endpoint_auth_method: "private_key_jwt",
    token_endpoint_auth_signing_alg: "ES256",
    dpop_bound_access_tokens: true,
  };
}

async function signingKey(db: Kysely<AuthTables>): Promise<JoseKey> {
  const keys = storeIn<Record<string, unknown>>(db, "key");
  const jwk = (await keys.get("client")) ?? {
    ...(await JoseKey.generate(["ES256"], crypto.randomUUID())).privateJwk,
  };
  await keys.set("client", jwk);
  return JoseKey.fromJWK(jwk);
}

function storeIn<Value>(db: Kysely<AuthTables>, kind: string, lifetimeMs?: number): Store<Value> {
  return {
    async get(name) {
      const row = await db
        .selectFrom("oauthValues")
        .select("json")
        .where("key", "=", `${kind}:${name}`)
        .executeTakeFirst();
      return row && (JSON.parse(row.json) as Value);
    },
    async set(name, value) {
      const row = {
        json: JSON.stringify(value),
        expiresAt: lifetimeMs ? new Date(Date.now() + lifetimeMs).toISOString() : null,
      };
      await db
        .deleteFrom("oauthValues")
        .where("expiresAt", "<", new Date().toISOString())
        .execute();
      await db
        .insertInto("oauthValues")
        .values({ key: `${kind}:${name}`, ...row })
        .onConflict((conflict) => conflict.column("key").doUpdateSet(row))
        .execute();
    },
    async del(name) {
      await db.deleteFrom("oauthValues").where("key", "=", `${kind}:${name}`).execute();
    },
  };
}
