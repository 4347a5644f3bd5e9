import { createHash, randomBytes } from "node:crypto";
import { parseRepoUri, type RepoId, repoUri } from "@skein/atproto/names";
import type { Defs } from "@skein/lexicons/types";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { UserError } from "@skein/runtime/errors";
import type { Kysely } from "kysely";

export const TOKEN_PREFIX = "skein_";
const DEFAULT_LIFETIME_S = 30 * 86_400;
const MAX_LIFETIME_S = 366 * 86_400;
const MAX_TOKENS = 100;
const MAX_NAME_CHARS = 100;

export type Token = Defs["dev.skein.token.list#token"];

interface TokenRow {
  id: string;
  did: string;
  name: string;
  digest: string;
  scope: Token["scope"];
  repo: string | null;
  /** This is set on the short tokens that carry an SSH sign-in over to LFS. They end with this key. */
  sshKey: string | null;
  createdAt: string;
  expiresAt: string;
}

/** Holds access tokens, each with a digest in place of its secret. */
export interface TokenTables {
  tokens: TokenRow;
}

export const tokenMigrations: Migrations = {
  "tokens/001": (db) =>
    db.schema
      .createTable("tokens")
      .addColumn("id", "text", primaryKey)
      .addColumn("did", "text", notNull)
      .addColumn("name", "text", notNull)
      .addColumn("digest", "text", (column) => column.notNull().unique())
      .addColumn("scope", "text", notNull)
      .addColumn("repo", "text")
      .addColumn("sshKey", "text")
      .addColumn("createdAt", "text", notNull)
      .addColumn("expiresAt", "text", notNull)
      .execute(),
};

/** This is what a caller chooses about a token that is to be made. */
export interface NewToken extends Pick<TokenRow, "did" | "name" | "scope"> {
  repo?: RepoId;
  sshKey?: string;
  expiresInSeconds?: number;
}

export async function createToken(
  db: Kysely<TokenTables>,
  { repo, expiresInSeconds = DEFAULT_LIFETIME_S, ...fields }: NewToken,
): Promise<{ token: Token; secret: string }> {
  if (expiresInSeconds > MAX_LIFETIME_S) throw new UserError("a token lasts at most 366 days");
  if (!fields.name.trim() || fields.name.length > MAX_NAME_CHARS)
    throw new UserError(`a token's name has 1 to ${MAX_NAME_CHARS} characters`);
  const createdAt = new Date().toISOString();
  await db.deleteFrom("tokens").where("expiresAt", "<=", createdAt).execute();
  if (fields.sshKey === undefined && (await listTokens(db, fields.did)).length >= MAX_TOKENS)
    throw new UserError(`an account has at most ${MAX_TOKENS} tokens; revoke one first`);

  const secret = TOKEN_PREFIX + randomBytes(24).toString("hex");
  const row = await db
    .insertInto("tokens")
    .values({
      ...fields,
      id: randomBytes(6).toString("hex"),
      digest: digestOf(secret),
      repo: repo && repoUri(repo),
      createdAt,
      expiresAt: new Date(Date.now() + expiresInSeconds * 1000).toISOString(),
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  return { token: viewToken(row), secret };
}

export async function listTokens(db: Kysely<TokenTables>, did: string): Promise<Token[]> {
  const rows = await db
    .selectFrom("tokens")
    .selectAll()
    .where("did", "=", did)
    .where("sshKey", "is", null)
    .where("expiresAt", ">", new Date().toISOString())
    .orderBy("createdAt")
    .execute();
  return rows.map(viewToken);
}

export async function revokeToken(db: Kysely<TokenTables>, did: string, id: string): Promise<void> {
  const { numDeletedRows } = await db
    .deleteFrom("tokens")
    .where((where) => where.and({ did, id }))
    .executeTakeFirst();
  if (numDeletedRows === 0n) throw new UserError(`you have no token ${id}`);
}

export async function findToken(
  db: Kysely<TokenTables>,
  secret: string,
): Promise<(Omit<TokenRow, "repo"> & { repo: RepoId | undefined }) | undefined> {
  const row = await db
    .selectFrom("tokens")
    .selectAll()
    .where("digest", "=", digestOf(secret))
    .where("expiresAt", ">", new Date().toISOString())
    .executeTakeFirst();
  return row && { ...row, repo: parseRepoUri(row.repo ?? "") };
}

function viewToken({ id, name, scope, repo, createdAt, expiresAt }: TokenRow): Token {
  return { id, name, scope, repo: repo ?? undefined, createdAt, expiresAt };
}

/** A secret of 192 random bits needs no slow hash. */
function digestOf(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}
