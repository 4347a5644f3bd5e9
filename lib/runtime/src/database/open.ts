import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import Sqlite from "better-sqlite3";
import {
  CompiledQuery,
  type Driver,
  HandleEmptyInListsPlugin,
  type IdentifierNode,
  Kysely,
  replaceWithNoncontingentExpression,
  SqliteDialect,
  SqliteQueryCompiler,
  type QueryCompiler,
} from "kysely";
import { describeError, UserError } from "../errors.ts";
import { isPostgresUrl } from "./dialects.ts";
import { migrate, type Migrations } from "./migrate.ts";
import { names } from "./names.ts";
import { reusingStatements } from "./statements.ts";

class Compiler extends SqliteQueryCompiler {
  protected override visitIdentifier(node: IdentifierNode): void {
    super.visitIdentifier(names.inSql(node));
  }
}

class Dialect extends SqliteDialect {
  /** Beside another process, a writer must wait for its turn before it reads: later, it can only fail. */
  override createDriver(): Driver {
    const driver = super.createDriver();
    driver.beginTransaction = async (connection, { accessMode }) => {
      const begin = accessMode === "read only" ? "begin" : "begin immediate";
      await connection.executeQuery(CompiledQuery.raw(begin));
    };
    return driver;
  }

  override createQueryCompiler(): QueryCompiler {
    return new Compiler();
  }
}

/** Opens a PostgreSQL URL or a SQLite file as it is. */
export async function connectDatabase<Tables>(location: string): Promise<Kysely<Tables>> {
  if (isPostgresUrl(location))
    return new Kysely<Tables>({
      dialect: await (await import("./postgres.ts")).postgresDialect(location),
      plugins: [
        names,
        new HandleEmptyInListsPlugin({ strategy: replaceWithNoncontingentExpression }),
      ],
    });
  return new Kysely<Tables>({
    dialect: new Dialect({ database: reusingStatements(openSqlite(location)) }),
    plugins: [names],
  });
}

/** Opens and migrates a database. */
export async function openDatabase<Tables>(
  location: string,
  migrations: Migrations,
): Promise<Kysely<Tables>> {
  const db = await connectDatabase<Tables>(location);
  try {
    await migrate(db, migrations);
  } catch (error) {
    await db.destroy();
    throw error;
  }
  return db;
}

/** @deprecated It checks nothing. Ask for `Kysely<Tables>`, or call `pickTables`. */
export function narrow<Tables>(db: unknown): Kysely<Tables> {
  return db as Kysely<Tables>;
}

function openSqlite(path: string): Sqlite.Database {
  try {
    mkdirSync(dirname(path), { recursive: true });
    // It holds secrets. SQLite gives its other files the same mode.
    if (!existsSync(path)) writeFileSync(path, "", { flag: "a", mode: 0o600 });
    const sqlite = new Sqlite(path);
    sqlite.pragma("journal_mode = WAL");
    // A commit must survive a power cut, because its sender is told "ok" next.
    sqlite.pragma("synchronous = FULL");
    sqlite.pragma("foreign_keys = ON");
    // One batch of records fills the usual 1,000 pages, and each page would be written twice.
    sqlite.pragma("wal_autocheckpoint = 10000");
    return sqlite;
  } catch (error) {
    throw new UserError(`cannot open the database ${path}: ${describeError(error)}`);
  }
}
