import { existsSync } from "node:fs";
import { copyFile, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connectDatabase } from "@skein/runtime/database/open";
import { describeError, UserError } from "@skein/runtime/errors";
import type { Kysely } from "kysely";
import { z } from "zod";

const ruleSchema = z.object({
  pType: z.string(),
  v0: z.string(),
  v1: z.string().catch(""),
  v2: z.string().catch(""),
  v3: z.string().catch(""),
});

/** A copy of a Tangled service's database. SQLite writes beside a file even to read it. */
export class OldDatabase {
  readonly #db: Kysely<Record<string, object>>;
  readonly #tables: string[];

  private constructor(db: Kysely<Record<string, object>>, tables: string[]) {
    this.#db = db;
    this.#tables = tables;
  }

  /** `mark` is a table that only this kind of service has. */
  static async open(
    path: string,
    { service, mark }: { service: string; mark: string },
    cleanup: AsyncDisposableStack,
  ): Promise<OldDatabase> {
    if (!existsSync(path))
      throw new UserError(`there is no ${path}; run this with the Tangled ${service}'s settings`);
    const folder = await mkdtemp(join(tmpdir(), "skein-import-"));
    cleanup.defer(() => rm(folder, { recursive: true, force: true }));
    try {
      for (const suffix of ["", "-wal"].filter((each) => existsSync(path + each)))
        await copyFile(path + suffix, join(folder, `old.db${suffix}`));
      const db = await connectDatabase<Record<string, object>>(join(folder, "old.db"));
      cleanup.defer(() => db.destroy());
      const tables = (await db.introspection.getTables()).map(({ name }) => name);
      if (!tables.includes(mark) || !tables.includes("acl"))
        throw new Error(`it lacks the table ${mark} or acl`);
      return new OldDatabase(db, tables);
    } catch (error) {
      const reason = describeError(error).replace(`${join(folder, "old.db")}`, "copy");
      throw new UserError(`cannot read ${path} as a Tangled ${service}'s database: ${reason}`);
    }
  }

  /** None, if this version of Tangled lacks the table. Columns are in camelCase. */
  async rows<Row>(table: string, schema: z.ZodType<Row>): Promise<Row[]> {
    if (!this.#tables.includes(table)) return [];
    const rows = schema.array().safeParse(await this.#db.selectFrom(table).selectAll().execute());
    if (rows.success) return rows.data;
    throw new UserError(
      `Tangled's table ${table} has an unknown form: ${z.prettifyError(rows.error)}`,
    );
  }

  async members(): Promise<string[]> {
    const rules = await this.rows("acl", ruleSchema);
    return rules
      .filter(
        ({ pType, v0, v1 }) => pType === "g" && v1 === "server:member" && v0.startsWith("did:"),
      )
      .map(({ v0 }) => v0);
  }

  /** `repo` is `OWNER/NAME`, or the repository's own DID. */
  async collaborators(): Promise<{ subject: string; repo: string }[]> {
    const rules = await this.rows("acl", ruleSchema);
    return rules
      .filter(({ pType, v3 }) => pType === "p" && v3 === "repo:collaborator")
      .map(({ v0, v2 }) => ({ subject: v0, repo: v2 }));
  }
}
