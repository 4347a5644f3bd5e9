import { createHash } from "node:crypto";
import { AuthRequiredError, cryptoVerifySignatureWithKey, verifyJwt } from "@atproto/xrpc-server";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { describeError } from "@skein/runtime/errors";
import type { Kysely } from "kysely";
import { z } from "zod";
import type { Identity } from "./identity.ts";
import { serviceDid } from "./names.ts";
import { XrpcError } from "./xrpc/error.ts";

const MAX_LIFETIME_S = 65 * 60;
const MALFORMED = "the token is not a service-auth token";

const headerSchema = z.object({
  alg: z.enum(["ES256", "ES256K"]),
  typ: z.literal("JWT").optional(),
});
const claimsSchema = z.object({
  iss: z.string().startsWith("did:"),
  aud: z.string(),
  exp: z.number(),
  lxm: z.string().optional(),
  repo: z.string().optional(),
});

/** These are the tokens that procedures have taken, until each expires. */
export interface UsedTokenTables {
  usedTokens: { digest: string; expiresAt: string };
}

export const serviceAuthMigrations: Migrations = {
  "service-auth/001": (db) =>
    db.schema
      .createTable("usedTokens")
      .addColumn("digest", "text", primaryKey)
      .addColumn("expiresAt", "text", notNull)
      .execute(),
};

function refusal(reason: string): XrpcError {
  return new XrpcError(403, "Auth", reason);
}

function decodePart<Shape>(schema: z.ZodType<Shape>, part: string): Shape {
  try {
    return schema.parse(JSON.parse(Buffer.from(part, "base64url").toString()));
  } catch {
    throw refusal(MALFORMED);
  }
}

/** A cached key of another curve makes the check throw, and `verifyJwt` would not look for a new one. */
const isSignedWith: typeof cryptoVerifySignatureWithKey = (...given) =>
  cryptoVerifySignatureWithKey(...given).catch(() => false);

function reasonFor({ error }: AuthRequiredError, method: string, issuer: string): string {
  if (error === "JwtExpired") return "the token has expired";
  if (error === "BadJwtLexiconMethod") return `the token is not for ${method}`;
  return error === "BadJwtSignature" ? `the token was not signed by ${issuer}` : MALFORMED;
}

/**
 * The method of a token that reads only the repository in its `repo` claim. It has a name of its
 * own so that a knot which would not look at the claim refuses the token.
 */
export const FETCH_ONE = "dev.skein.repo.fetchOne";

/** The AT-URI of the one repository that a token is for, if it says. It is not verified here. */
export function claimedRepo(authorization: string): string | undefined {
  return decodePart(claimsSchema, authorization.split(".")[1] ?? "").repo;
}

/** Checks the tokens that a user's PDS signs for calls to this service. */
export class ServiceAuth<ServiceTables extends UsedTokenTables = UsedTokenTables> {
  readonly #host: string;
  readonly #identity: Pick<Identity, "signingKey" | "forget">;
  readonly #db: Kysely<UsedTokenTables>;

  constructor(
    host: string,
    identity: Pick<Identity, "signingKey" | "forget">,
    db: Kysely<ServiceTables>,
  ) {
    this.#host = host;
    this.#identity = identity;
    this.#db = db;
  }

  /** Returns the caller's DID. With `once`, the same token is refused from then on. */
  async verify(
    authorization: string | undefined,
    method: string,
    { once }: { once: boolean },
  ): Promise<string> {
    const [, header, payload, signature] =
      /^Bearer ([\w-]+)\.([\w-]+)\.([\w-]+)$/i.exec(authorization ?? "") ?? [];
    if (!header || !payload || !signature) {
      throw refusal("this method needs a service-auth token, as `Authorization: Bearer`");
    }
    decodePart(headerSchema, header);
    const { iss, aud, exp } = decodePart(claimsSchema, payload);
    this.#checkAudience(aud);
    if (exp - Date.now() / 1000 > MAX_LIFETIME_S)
      throw refusal(`the token lasts longer than ${MAX_LIFETIME_S / 60} minutes`);

    const signed = `${header}.${payload}`;
    await verifyJwt(`${signed}.${signature}`, null, method, this.#signingKey, isSignedWith).catch(
      (error: unknown) => {
        throw error instanceof AuthRequiredError ? refusal(reasonFor(error, method, iss)) : error;
      },
    );
    if (once) await this.#spend(signed, exp);
    return iss;
  }

  /** `verifyJwt` knows one spelling, but Tangled leaves a port's colon unescaped, and a PDS may add `#service`. */
  #checkAudience(aud: string): void {
    const ownDid = serviceDid(this.#host);
    const [did] = aud.split("#");
    if (did !== ownDid && did !== `did:web:${this.#host}`)
      throw refusal(`the token is for ${aud}, and this service is ${ownDid}`);
  }

  /** An account without a key gets an empty one, which no signature matches. */
  readonly #signingKey = async (did: string, refresh: boolean): Promise<string> => {
    if (refresh) this.#identity.forget(did);
    const key = await this.#identity.signingKey(did).catch((error: unknown) => {
      throw new XrpcError(502, "UpstreamFailure", `cannot resolve ${did}: ${describeError(error)}`);
    });
    return key ?? "";
  };

  /** Keyed by the signed text, because anyone can turn an ECDSA signature into a second valid one. */
  async #spend(signed: string, exp: number): Promise<void> {
    const now = new Date().toISOString();
    await this.#db.deleteFrom("usedTokens").where("expiresAt", "<", now).execute();
    const spent = await this.#db
      .insertInto("usedTokens")
      .values({
        digest: createHash("sha256").update(signed).digest("hex"),
        expiresAt: new Date((exp + 60) * 1000).toISOString(),
      })
      .onConflict((conflict) => conflict.doNothing())
      .returning("digest")
      .executeTakeFirst();
    if (!spent) throw refusal("the token has been used before");
  }
}
