import type { Request, Response } from "express";
import { newSecret, hashOf } from "../web/secrets.ts";
import type { AuthContext } from "./context.ts";
import { readCookie, writeCookie } from "./cookies.ts";
import type { AuthTables } from "./tables.ts";

const LIFETIME_MS = 30 * 86_400_000;

export async function beginSignIn(
  { config, db }: Pick<AuthContext, "config" | "db">,
  response: Response,
  did: string,
): Promise<void> {
  const cookie = newSecret();
  await db.deleteFrom("signIns").where("expiresAt", "<", new Date().toISOString()).execute();
  await db
    .insertInto("signIns")
    .values({
      cookieHash: hashOf(cookie),
      did,
      csrf: newSecret(),
      expiresAt: new Date(Date.now() + LIFETIME_MS).toISOString(),
    })
    .execute();
  writeCookie(config, response, "session", cookie, LIFETIME_MS);
}

export async function findSignIn(
  { config, db }: Pick<AuthContext, "config" | "db">,
  request: Request,
): Promise<AuthTables["signIns"] | undefined> {
  const cookie = readCookie(config, request, "session");
  if (!cookie) return undefined;
  return db
    .selectFrom("signIns")
    .selectAll()
    .where("cookieHash", "=", hashOf(cookie))
    .where("expiresAt", ">", new Date().toISOString())
    .executeTakeFirst();
}

/** The account's tokens are revoked when its last browser signs out. */
export async function endSignIn(
  context: Pick<AuthContext, "config" | "db" | "log" | "oauth">,
  request: Request,
  response: Response,
): Promise<void> {
  const { config, db, oauth, log } = context;
  const signIn = await findSignIn(context, request);
  writeCookie(config, response, "session", "", 0);
  if (!signIn) return;
  await db.deleteFrom("signIns").where("cookieHash", "=", signIn.cookieHash).execute();
  const other = await db
    .selectFrom("signIns")
    .select("did")
    .where("did", "=", signIn.did)
    .executeTakeFirst();
  if (!other)
    await oauth
      .revoke(signIn.did)
      .catch((err: unknown) => log.warn({ err }, "revoking tokens failed"));
}

/** @deprecated It is in `web/secrets.ts`. */
export { newSecret } from "../web/secrets.ts";

/** @deprecated It is in `web/secrets.ts`. */
export { hashOf } from "../web/secrets.ts";
