import { hash } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import { describeError, UserError } from "@skein/runtime/errors";
import Sqlite from "better-sqlite3";
import { BUNDLE_SIZE, type Entry } from "../bundles/catalogue.ts";
import type { Folder } from "../bundles/folder.ts";
import { type Line, parseLine } from "../operations/line.ts";
import type { Progress } from "../progress.ts";

export const REBUILD_HINT = "`skein plc index rebuild` makes it again";

/**
 * Where each DID's operations are, and each CID. Keys are short hashes, so a position is only a lead
 * that its reader checks. That also makes rows left by a rollback harmless.
 */
export class DidIndex implements Disposable {
  readonly #db: Sqlite.Database;
  readonly #positions: Sqlite.Statement<[number], number>;
  readonly #hashOf: Sqlite.Statement<[number], string>;

  constructor(path: string, mode: "read" | "write") {
    let db: Sqlite.Database | undefined;
    try {
      db = new Sqlite(path, { readonly: mode === "read" });
      if (mode === "write") {
        db.pragma("journal_mode = WAL");
        // A bundle that a power cut drops from here is indexed again at the next start.
        db.pragma("synchronous = NORMAL");
        db.exec(`
          create table if not exists leads (key integer, position integer, primary key (key, position)) without rowid;
          create table if not exists bundles (number integer primary key, hash text not null)`);
      }
      this.#positions = db
        .prepare<[number], number>("select position from leads where key = ? order by position")
        .pluck();
      this.#hashOf = db
        .prepare<[number], string>("select hash from bundles where number = ?")
        .pluck();
      this.#db = db;
    } catch (error) {
      db?.close();
      throw new UserError(
        `cannot open the DID index ${path} (${describeError(error)}); ${REBUILD_HINT}`,
      );
    }
  }

  leadsTo(didOrCid: string): number[] {
    return this.#positions.all(keyOf(didOrCid));
  }

  /** A chain hash stands for every bundle before it too. */
  covers(entry: Entry): boolean {
    return this.#hashOf.get(entry.bundle_number) === entry.hash;
  }

  add({ bundle_number: number, hash: chained }: Entry, lines: Line[]): void {
    const first = (number - 1) * BUNDLE_SIZE;
    const rows = lines.flatMap(({ did, cid }, index) =>
      [did, cid].map((name) => ({ key: keyOf(name), position: first + index })),
    );
    const insert = this.#db.prepare("insert or ignore into leads values (?, ?)");
    this.#db.transaction(() => {
      // In key order, each page of the tree is written once.
      for (const { key, position } of rows.sort((a, b) => a.key - b.key)) insert.run(key, position);
      this.#db.prepare("insert or replace into bundles values (?, ?)").run(number, chained);
    })();
  }

  async catchUp(folder: Folder, bundles: Entry[], progress?: Progress): Promise<void> {
    const missing = bundles.filter((entry) => !this.covers(entry));
    for (const [done, entry] of missing.entries()) {
      this.add(entry, folder.lines(entry.bundle_number).map(parseLine).toArray());
      progress?.({ doing: "Indexing DIDs", done: done + 1, total: missing.length });
      await setImmediate();
    }
  }

  [Symbol.dispose](): void {
    this.#db.close();
  }
}

function keyOf(name: string): number {
  return parseInt(hash("sha1", name).slice(0, 11), 16);
}
