// A database as a file of JSON lines for each table, which both SQLite and PostgreSQL can load.
import { createWriteStream } from "node:fs";
import { mkdir, open } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { type Kysely, sql } from "kysely";
import { UserError } from "../errors.ts";
import { exactly } from "./columns.ts";
import { isPostgres } from "./dialects.ts";
import { applyMigrations, type Migrations } from "./migrate.ts";
import { anyTables, type AnyTables } from "./tables.ts";

/** Far below what SQLite or PostgreSQL allows in one statement. */
const VALUES_A_STATEMENT = 5000;
const CHARS_A_STATEMENT = 4 * 2 ** 20;

type Row = Record<string, unknown>;
type Named = { name: string };

/** This lists the migrations and the tables that a database's dump holds. */
export interface Dump {
  migrations: string[];
  /** Tables are in the order of their creation, so that a row's parents are loaded before it. */
  tables: { name: string; rows: number }[];
}

/** Call it in one transaction, so that every table is read at the same moment. */
export async function dumpDatabase<Tables>(tx: Kysely<Tables>, dir: string): Promise<Dump> {
  const db = anyTables(tx).withoutPlugins();
  const schema = isPostgres(db) ? await currentSchema(db) : undefined;
  const described = (await db.introspection.getTables()).filter((each) => each.schema === schema);
  await mkdir(dir, { recursive: true });
  const tables = [];
  for (const name of await tableNames(db)) {
    if (name === "migrations") continue;
    const columns = described.find((table) => table.name === name)?.columns ?? [];
    const query = db
      .selectFrom(name)
      .select(
        columns.map((column) =>
          (/^(bigint|int8)$/i.test(column.dataType)
            ? exactly(column.name)
            : sql.ref(column.name)
          ).as(column.name),
        ),
      );
    const table = { name, rows: 0 };
    const lines = async function* (): AsyncGenerator<string> {
      for await (const row of query.stream()) {
        table.rows += 1;
        yield `${JSON.stringify(mapValues(row, (value) => (Buffer.isBuffer(value) ? { base64: value.toString("base64") } : value)))}\n`;
      }
    };
    await pipeline(lines, createWriteStream(join(dir, `${name}.jsonl`), { flush: true }));
    tables.push(table);
  }
  const applied = await db.selectFrom("migrations").select("name").execute();
  return { migrations: applied.map(({ name }) => String(name)), tables };
}

/** Builds the schema as it was at the dump, and fills it. Later migrations run at the next start. */
export async function loadDatabase<Tables>(
  tx: Kysely<Tables>,
  dir: string,
  dump: Dump,
  known: Migrations,
): Promise<void> {
  // A restore copies files in this transaction, which may take long.
  if (isPostgres(tx)) await sql`set local idle_in_transaction_session_timeout = 0`.execute(tx);
  await applyMigrations(
    tx,
    Object.fromEntries(Object.entries(known).filter(([name]) => dump.migrations.includes(name))),
  );
  const db = anyTables(tx).withoutPlugins();
  for (const { name } of dump.tables.toReversed()) await db.deleteFrom(name).execute();
  for (const { name, rows: expected } of dump.tables) {
    await using file = await open(join(dir, `${name}.jsonl`));
    const batch: Row[] = [];
    let [count, chars] = [0, 0];
    const flush = async (): Promise<void> => {
      if (batch.length > 0) await db.insertInto(name).values(batch.splice(0)).execute();
      chars = 0;
    };
    for await (const line of file.readLines({ autoClose: false })) {
      const row = parseRow(line, `line ${++count} of the table ${name}`);
      chars += line.length;
      if (
        batch.push(row) * Object.keys(row).length > VALUES_A_STATEMENT ||
        chars > CHARS_A_STATEMENT
      )
        await flush();
    }
    await flush();
    if (count !== expected)
      throw new UserError(
        `the backup is damaged: the table ${name} has ${count} rows of ${expected}`,
      );
  }
}

export async function tableNames<Tables>(db: Kysely<Tables>): Promise<string[]> {
  const query = isPostgres(db)
    ? sql<Named>`select relname as name from pg_class where relkind = 'r' and relnamespace = (select oid from pg_namespace where nspname = current_schema()) order by oid`
    : sql<Named>`select name from sqlite_master where type = 'table' and name not like 'sqlite!_%' escape '!' order by rowid`;
  return (await query.execute(db)).rows.map(({ name }) => name);
}

async function currentSchema(db: Kysely<AnyTables>): Promise<string | undefined> {
  return (await sql<Named>`select current_schema() as name`.execute(db)).rows[0]?.name;
}

function parseRow(line: string, place: string): Row {
  try {
    return mapValues(JSON.parse(line) as Row, (value) =>
      typeof value === "object" && value !== null
        ? Buffer.from((value as { base64: string }).base64, "base64")
        : value,
    );
  } catch {
    throw new UserError(`the backup is damaged at ${place}`);
  }
}

function mapValues(row: Row, change: (value: unknown) => unknown): Row {
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, change(value)]));
}
