// PostgreSQL, made to mean what SQLite means, so that feature code is written once.
import {
  type ColumnDefinitionNode,
  CompiledQuery,
  type DatabaseConnection,
  DataTypeNode,
  type Dialect,
  type Driver,
  type IdentifierNode,
  PostgresAdapter,
  PostgresDriver,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type QueryResult,
  RawNode,
} from "kysely";
import pg from "pg";
import Cursor from "pg-cursor";
import { describeError, UserError } from "../errors.ts";
import { escapeText, mayOverlap, unescapeText, withoutPassword } from "./dialects.ts";
import { names } from "./names.ts";

const POOL_SIZE = 10;
const OLDEST_VERSION = 14;
const WRITES = new Set(["InsertQueryNode", "UpdateQueryNode", "DeleteQueryNode"]);
/**
 * One writer at a time, across processes: cursors commit in order, and what a transaction has read
 * still holds when it writes. A process that freezes in its turn is cut off.
 */
const BEGIN_WRITING = CompiledQuery.raw(
  "begin isolation level read committed; set local idle_in_transaction_session_timeout = '60s'; select pg_advisory_xact_lock(1936418153, 0)",
);
const BEGIN_READING = CompiledQuery.raw("begin isolation level repeatable read read only");

/** Bytewise order and 64-bit integers, whatever the database's own locale is. */
const COLUMN_TYPES = new Map([
  ["text", 'text collate "C"'],
  ["integer", "bigint"],
]);

class Compiler extends PostgresQueryCompiler {
  protected override visitColumnDefinition(node: ColumnDefinitionNode): void {
    const type = DataTypeNode.is(node.dataType) && COLUMN_TYPES.get(node.dataType.dataType);
    super.visitColumnDefinition(type ? { ...node, dataType: RawNode.createWithSql(type) } : node);
  }

  protected override visitIdentifier(node: IdentifierNode): void {
    super.visitIdentifier(names.inSql(node));
  }

  protected override addParameter(value: unknown): void {
    super.addParameter(escapeText(value));
  }
}

class Connection implements DatabaseConnection {
  readonly inner: DatabaseConnection;
  isInTransaction = false;

  constructor(inner: DatabaseConnection) {
    this.inner = inner;
  }

  /** A write on its own waits for its turn too. */
  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const { inner } = this;
    if (this.isInTransaction || !WRITES.has(query.query.kind) || mayOverlap(query.queryId))
      return inner.executeQuery(query);
    try {
      await inner.executeQuery(BEGIN_WRITING);
      const result = await inner.executeQuery<Row>(query);
      await inner.executeQuery(CompiledQuery.raw("commit"));
      return result;
    } catch (error) {
      await inner.executeQuery(CompiledQuery.raw("rollback")).catch(() => undefined);
      throw error;
    }
  }

  streamQuery<Row>(query: CompiledQuery, size: number): AsyncIterableIterator<QueryResult<Row>> {
    return this.inner.streamQuery(query, size);
  }
}

function serializingWriters(driver: Driver): Driver {
  return {
    init: () => driver.init(),
    acquireConnection: async () => new Connection(await driver.acquireConnection()),
    async beginTransaction(connection: Connection, { accessMode }) {
      connection.isInTransaction = true;
      await connection.executeQuery(accessMode === "read only" ? BEGIN_READING : BEGIN_WRITING);
    },
    commitTransaction: ({ inner }: Connection) => driver.commitTransaction(inner),
    rollbackTransaction: ({ inner }: Connection) => driver.rollbackTransaction(inner),
    releaseConnection: ({ inner }: Connection) => driver.releaseConnection(inner),
    destroy: () => driver.destroy(),
  };
}

export function connectionOptions(url: string): pg.ClientConfig {
  return { connectionString: url, keepAlive: true, connectionTimeoutMillis: 30_000 };
}

export async function postgresDialect(url: string): Promise<Dialect> {
  const types = new pg.TypeOverrides();
  const { INT8, NUMERIC, TEXT } = pg.types.builtins;
  for (const type of [INT8, NUMERIC]) types.setTypeParser(type, Number);
  types.setTypeParser(TEXT, unescapeText);
  const pool = new pg.Pool({ ...connectionOptions(url), types, max: POOL_SIZE });
  // A lost connection fails its own query, and the pool makes another. Unheard, it would end the process.
  pool.on("error", () => undefined).on("connect", (client) => client.on("error", () => undefined));
  try {
    await checkServer(pool);
  } catch (error) {
    await pool.end();
    throw new UserError(
      `cannot open the database ${withoutPassword(url)}: ${describeError(error)}`,
    );
  }
  return {
    createDriver: () => serializingWriters(new PostgresDriver({ pool, cursor: Cursor })),
    createQueryCompiler: () => new Compiler(),
    createAdapter: () => new PostgresAdapter(),
    createIntrospector: (db) => new PostgresIntrospector(db),
  };
}

async function checkServer(pool: pg.Pool): Promise<void> {
  const { rows } = await pool.query<{ version: number; encoding: string }>(
    "select current_setting('server_version_num')::int / 10000 as version, current_setting('server_encoding') as encoding",
  );
  const { version = 0, encoding } = rows[0] ?? {};
  if (version < OLDEST_VERSION)
    throw new Error(`it is PostgreSQL ${version}, and Skein needs ${OLDEST_VERSION} or later`);
  if (encoding !== "UTF8") throw new Error(`its encoding is ${encoding}, and Skein needs UTF8`);
}
