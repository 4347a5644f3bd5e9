import { pause } from "@skein/runtime/async/backoff";
import type { Wakeup } from "@skein/runtime/async/wakeup";
import { notNull } from "@skein/runtime/database/columns";
import { outOfTurn } from "@skein/runtime/database/dialects";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { Kysely } from "kysely";

const INTERVAL_MS = 200;
const PIECE_CHARS = 256 * 1024;
const PIECES_A_READ = 8;

/** A running job's log reaches the other processes through this table. */
export interface RelayTables {
  /** A piece holds whole lines. `upTo` is the offset in the log that follows them. */
  logPieces: { jobId: string; upTo: number; lines: string };
}

export const relayMigrations: Migrations = {
  "log-relay/001": (db) =>
    db.schema
      .createTable("logPieces")
      .addColumn("jobId", "text", notNull)
      .addColumn("upTo", "bigint", notNull)
      .addColumn("lines", "text", notNull)
      .addPrimaryKeyConstraint("logPiecesKey", ["jobId", "upTo"])
      .execute(),
};

type ReadLines = (start: number) => AsyncIterable<[line: string, next: number]>;

/** Passes a log that is being written through the database, for readers on other machines. */
export class LogRelay {
  readonly #db: Kysely<RelayTables>;
  readonly #changed: Wakeup;

  constructor(db: Kysely<RelayTables>, changed: Wakeup) {
    this.#db = db.withPlugin(outOfTurn);
    this.#changed = changed;
  }

  /**
   * Copies the log as it grows, and its last lines when disposed. It never holds up or fails a
   * step.
   */
  publish(jobId: string, read: ReadLines): AsyncDisposable {
    const ended = new AbortController();
    let copied = 0;
    const add = async (lines: string, upTo: number): Promise<void> => {
      await this.#db
        .insertInto("logPieces")
        .values({ jobId, upTo, lines })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
      copied = upTo;
      this.#changed.notify();
    };
    const copy = async (): Promise<void> => {
      let [lines, upTo] = ["", copied];
      for await (const [line, next] of read(copied)) {
        [lines, upTo] = [`${lines}${line}\n`, next];
        if (lines.length < PIECE_CHARS) continue;
        await add(lines, upTo);
        lines = "";
      }
      if (lines) await add(lines, upTo);
    };
    const copying = (async () => {
      while (!ended.signal.aborted) {
        await pause(INTERVAL_MS, ended.signal);
        // What is missed is copied at the next round.
        await copy().catch(() => undefined);
      }
    })().then(() => copy().catch(() => undefined));
    return { [Symbol.asyncDispose]: () => (ended.abort(), copying) };
  }

  /**
   * Yields what has been copied, from `start` on. It ends early if the log is removed meanwhile.
   */
  async *bytes(jobId: string, start: number): AsyncGenerator<Buffer> {
    for (let offset = start; ;) {
      const pieces = await this.#db
        .selectFrom("logPieces")
        .select(["upTo", "lines"])
        .where("jobId", "=", jobId)
        .where("upTo", ">", offset)
        .orderBy("upTo")
        .limit(PIECES_A_READ)
        .execute();
      for (const { upTo, lines } of pieces) {
        const bytes = Buffer.from(lines);
        if (upTo - offset > bytes.length) return;
        yield bytes.subarray(offset - upTo);
        offset = upTo;
      }
      if (pieces.length < PIECES_A_READ) return;
    }
  }

  /**
   * Throws if another process removes the log meanwhile, so that no part is taken for the whole.
   */
  async *exactly(jobId: string, length: number): AsyncGenerator<Buffer> {
    let left = length;
    for await (const bytes of this.bytes(jobId, 0)) {
      left -= bytes.length;
      yield bytes;
    }
    if (left > 0) throw new Error("another process has stored it");
  }

  async length(jobId: string): Promise<number> {
    const row = await this.#db
      .selectFrom("logPieces")
      .select(({ fn }) => fn.max("upTo").as("length"))
      .where("jobId", "=", jobId)
      .executeTakeFirst();
    return row?.length ?? 0;
  }

  async remove(jobId: string): Promise<void> {
    await this.#db.deleteFrom("logPieces").where("jobId", "=", jobId).execute();
  }

  async removeBefore(jobId: string): Promise<void> {
    await this.#db.deleteFrom("logPieces").where("jobId", "<", jobId).execute();
  }
}
