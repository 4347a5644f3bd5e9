import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { type RepoId, repoUri } from "@skein/atproto/names";
import { UserError } from "@skein/runtime/errors";
import { readOrCreate } from "@skein/runtime/files";
import type { Kysely } from "kysely";
import type { Secret, SecretStore } from "./store.ts";
import type { SecretTables } from "./tables.ts";

const CIPHER = "aes-256-gcm";
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Values are encrypted with a key from a file, and each is bound to its repository and name. */
export class SqliteSecrets implements SecretStore {
  readonly #db: Kysely<SecretTables>;
  readonly #key: Buffer;

  private constructor(db: Kysely<SecretTables>, key: Buffer) {
    this.#db = db;
    this.#key = key;
  }

  /** Refuses a key that is not the one that the stored secrets were encrypted with. */
  static async open(db: Kysely<SecretTables>, keyPath: string): Promise<SqliteSecrets> {
    const refusal = (fault: string): UserError =>
      new UserError(`SPINDLE_SERVER_SECRETS_KEY_FILE (${keyPath}) ${fault}`);
    const sample = await db.selectFrom("secrets").selectAll().limit(1).executeTakeFirst();
    const hex = await readOrCreate(keyPath, () => {
      if (sample) throw refusal("is missing, and the stored secrets need it");
      return `${randomBytes(32).toString("hex")}\n`;
    });
    if (!/^[\da-f]{64}$/i.test(hex.trim())) throw refusal("must hold 64 hexadecimal digits");
    const store = new SqliteSecrets(db, Buffer.from(hex.trim(), "hex"));
    try {
      if (sample) store.#unseal(sample);
    } catch {
      throw refusal("is not the key of the stored secrets");
    }
    return store;
  }

  async put(repo: RepoId, { key, value, ...origin }: Secret): Promise<void> {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.#key, nonce).setAAD(
      Buffer.from(`${repoUri(repo)} ${key}`),
    );
    const sealed = Buffer.concat([
      nonce,
      cipher.update(value),
      cipher.final(),
      cipher.getAuthTag(),
    ]);
    const row = { sealed: sealed.toString("base64"), ...origin };
    await this.#db
      .insertInto("secrets")
      .values({ repo: repoUri(repo), key, ...row })
      .onConflict((conflict) => conflict.columns(["repo", "key"]).doUpdateSet(row))
      .execute();
  }

  async remove(repo: RepoId, key: string): Promise<boolean> {
    const { numDeletedRows } = await this.#db
      .deleteFrom("secrets")
      .where((where) => where.and({ repo: repoUri(repo), key }))
      .executeTakeFirstOrThrow();
    return numDeletedRows > 0n;
  }

  async list(repo: RepoId): Promise<Secret[]> {
    const rows = await this.#db
      .selectFrom("secrets")
      .selectAll()
      .where("repo", "=", repoUri(repo))
      .orderBy("key")
      .execute();
    return rows.map((row) => {
      const { key, createdAt, createdBy } = row;
      return { key, value: this.#unseal(row), createdAt, createdBy };
    });
  }

  async move(tx: Kysely<SecretTables>, from: RepoId, to: RepoId): Promise<void> {
    const inside = new SqliteSecrets(tx, this.#key);
    for (const secret of await inside.list(from)) {
      await inside.put(to, secret);
      await inside.remove(from, secret.key);
    }
  }

  #unseal({ repo, key, sealed }: SecretTables["secrets"]): string {
    const bytes = Buffer.from(sealed, "base64");
    const decipher = createDecipheriv(CIPHER, this.#key, bytes.subarray(0, NONCE_BYTES))
      .setAAD(Buffer.from(`${repo} ${key}`))
      .setAuthTag(bytes.subarray(-TAG_BYTES));
    const text = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
    return Buffer.concat([text, decipher.final()]).toString();
  }
}
