// The plainest queries, for loops. Kysely takes longer to build one than SQLite takes to run it, so
// each is built once for its table and columns.
import { type CompiledQuery, type Compilable, createQueryId, type Kysely } from "kysely";
import { escapeText, isPostgres } from "./dialects.ts";
import { type AnyTables, anyTables } from "./tables.ts";

type Fields = Record<string, unknown>;

/** A null would need other SQL. */
type Match<Row> = { [Column in keyof Row]?: NonNullable<Row[Column]> };

const built = new Map<string, CompiledQuery>();

export function selectRows<Tables, Table extends keyof Tables & string>(
  db: Kysely<Tables>,
  table: Table,
  match: Match<Tables[Table]>,
): Promise<Tables[Table][]> {
  return run(db, `select ${table}`, match, (any) =>
    any
      .selectFrom(table as string)
      .selectAll()
      .where((where) => where.and(match as Fields)),
  );
}

export async function deleteRows<Tables, Table extends keyof Tables & string>(
  db: Kysely<Tables>,
  table: Table,
  match: Match<Tables[Table]>,
): Promise<void> {
  await run(db, `delete ${table}`, match, (any) =>
    any.deleteFrom(table as string).where((where) => where.and(match as Fields)),
  );
}

/** Inserts `row`, in place of one that has the same values in the unique columns `key`. */
export async function putRow<Tables, Table extends keyof Tables & string>(
  db: Kysely<Tables>,
  table: Table,
  key: (keyof Tables[Table] & string)[],
  row: Tables[Table] & object,
): Promise<void> {
  await run(db, `put ${table} ${key.join()}`, row, (any) =>
    any
      .insertInto(table as string)
      .values(row as Fields)
      .onConflict((conflict) =>
        conflict
          .columns(key)
          .doUpdateSet(({ ref }) =>
            Object.fromEntries(Object.keys(row).map((name) => [name, ref(`excluded.${name}`)])),
          ),
      ),
  );
}

async function run<Tables, Row>(
  db: Kysely<Tables>,
  purpose: string,
  fields: object,
  build: (db: Kysely<AnyTables>) => Compilable,
): Promise<Row[]> {
  const values = Object.values(fields);
  // Kysely would leave the column out, and a delete would then match more.
  if (values.includes(undefined)) throw new Error(`a value is missing in "${purpose}"`);
  const onPostgres = isPostgres(db);
  const shape = `${onPostgres} ${purpose} ${Object.keys(fields).join()}`;
  let query = built.get(shape);
  if (!query) built.set(shape, (query = build(anyTables(db)).compile()));
  const parameters = onPostgres ? values.map(escapeText) : values;
  return (await db.executeQuery<Row>({ ...query, parameters, queryId: createQueryId() })).rows;
}
