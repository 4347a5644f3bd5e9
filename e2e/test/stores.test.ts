import { randomBytes } from "node:crypto";
import { mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join as joinPath } from "node:path";
import { buffer, text } from "node:stream/consumers";
import { exactly, primaryKey } from "@skein/runtime/database/columns";
import { countRows } from "@skein/runtime/database/count";
import { unlessOversized } from "@skein/runtime/database/dialects";
import { connectDatabase, openDatabase } from "@skein/runtime/database/open";
import { deleteRows, putRow, selectRows } from "@skein/runtime/database/rows";
import { transact } from "@skein/runtime/database/transact";
import { EventLog, eventLogMigrations } from "@skein/runtime/events/log";
import { createLogger } from "@skein/runtime/logger";
import { PostgresPeers } from "@skein/runtime/peers/postgres";
import { openBucket } from "@skein/runtime/storage/settings";
import type { ByteRange } from "@skein/runtime/storage/storage";
import * as fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createDatabase } from "../support/postgres.ts";
import { HAS_POSTGRES, HAS_S3, startPostgres, startS3 } from "../support/servers.ts";

describe.skipIf(!HAS_POSTGRES)("PostgreSQL", () => {
  let postgres: Awaited<ReturnType<typeof startPostgres>>;
  beforeAll(async () => void (postgres = await startPostgres()));
  afterAll(() => postgres[Symbol.asyncDispose]());

  const migrations = {
    ...eventLogMigrations,
    "words/001": (db) =>
      db.schema
        .createTable("words")
        .addColumn("word", "text", primaryKey)
        .addColumn("size", "integer")
        .execute(),
  };
  const open = (url: string) =>
    openDatabase<{ words: { word: string; size: number | bigint } }>(url, migrations);

  test("text, order, large numbers and empty lists mean what they do on SQLite", async () => {
    await using db = await open(await createDatabase(postgres.url, "meaning"));
    const unit = fc.constantFrom("\0", "\uffff", "0", "1", "é", "😀", "'", "\\");
    const odd = [...new Set(await fc.sample(fc.string({ unit }), { seed: 1, numRuns: 300 }))];
    await db
      .insertInto("words")
      .values(odd.map((word, size) => ({ word, size })))
      .execute();
    const read = await db.selectFrom("words").select("word").orderBy("size").execute();
    expect(read.map(({ word }) => word)).toEqual(odd);
    await db.deleteFrom("words").execute();

    const words = ["B", "_c", "a"];
    await db
      .insertInto("words")
      .values(words.map((word) => ({ word, size: 2 ** 40 })))
      .execute();
    const all = db.selectFrom("words");
    expect(await all.selectAll().orderBy("word").execute()).toEqual(
      words.map((word) => ({ word, size: 2 ** 40 })),
    );
    expect(
      await all.select(({ fn }) => [fn.sum("size").as("sum"), fn.countAll().as("count")]).execute(),
    ).toEqual([{ sum: 3 * 2 ** 40, count: 3 }]);
    expect(await countRows(all.where("word", "in", []))).toBe(0);
    expect(await countRows(all.where("word", "not in", []))).toBe(3);
    await db
      .updateTable("words")
      .set({ size: 2n ** 62n + 1n })
      .execute();
    expect(await all.select(exactly("size").as("size")).executeTakeFirst()).toEqual({
      size: "4611686018427387905",
    });

    await transact(db, async (tx) => {
      const add = (word: string) =>
        unlessOversized(
          tx,
          async () => void (await tx.insertInto("words").values({ word, size: 0 }).execute()),
        );
      expect([await add(randomBytes(4000).toString("hex")), await add("short")]).toEqual([
        false,
        true,
      ]);
    });
    expect(await countRows(all)).toBe(4);
  });

  test("queries that are built once take new values each time, on either engine", async () => {
    await using dir = await mkdtempDisposable(joinPath(tmpdir(), "skein-rows-"));
    for (const location of [joinPath(dir.path, "db"), await createDatabase(postgres.url, "rows")]) {
      await using db = await open(location);
      const words = ["plain", "nul\0", "\uffff0"];
      for (const size of [1, 2])
        for (const word of words) await putRow(db, "words", ["word"], { word, size });
      await putRow(db, "words", ["word"], { size: 3, word: "plain" });
      await deleteRows(db, "words", { word: "nul\0", size: 2 });
      await expect(deleteRows(db, "words", { word: undefined, size: 2 })).rejects.toThrow(
        "missing",
      );
      expect(await Promise.all(words.map((word) => selectRows(db, "words", { word })))).toEqual([
        [{ word: "plain", size: 3 }],
        [],
        [{ word: "\uffff0", size: 2 }],
      ]);
    }
  });

  test("writers in two pools take turns, so numbers and cursors never collide", async () => {
    const url = await createDatabase(postgres.url, "turns");
    const [first, second] = await Promise.all([open(url), open(url)]);
    await using _first = first;
    await using _second = second;
    const log = new EventLog(first);
    const write = (index: number) =>
      transact(index % 2 ? first : second, async (tx) => {
        const size = await countRows(tx.selectFrom("words"));
        await tx
          .insertInto("words")
          .values({ word: `word ${size}`, size })
          .execute();
        return [size, (await log.append(tx, "test", {})).cursor] as const;
      });
    const written = await Promise.all(Array.from({ length: 60 }, (_, index) => write(index)));
    const inCursorOrder = written.toSorted(([, a], [, b]) => Number(a - b));
    expect(inCursorOrder.map(([size]) => size)).toEqual([...written.keys()]);
  });

  test("peers share notices, locks, notes and one lead, also after the server restarts", async () => {
    const url = await createDatabase(postgres.url, "peers");
    await using db = await connectDatabase<unknown>(url);
    const join = () => PostgresPeers.join(url, db, createLogger("test", "silent"));
    await using a = await join();
    await using b = await join();
    const terms: AbortSignal[] = [];
    for (const peers of [a, b]) await peers.whileLeading((term) => void terms.push(term.signal));
    expect([a.isLeading, b.isLeading, terms.length]).toEqual([true, false, 1]);
    await expect(b.confirmLead()).rejects.toThrow("does not lead");
    expect([await a.agreeOn("x"), await b.agreeOn("y"), await b.agreeOn("x")]).toEqual([
      true,
      false,
      true,
    ]);

    const [here, there] = [a.wakeup("news"), b.wakeup("news")];
    const heard = there.wait(there.generation, AbortSignal.timeout(20_000));
    here.notify();
    await heard;
    expect(there.generation).toBe(1);

    const counts = await Promise.all([a, b, a, b].map(({ notes }) => notes.count("uses")));
    expect(counts.toSorted()).toEqual([1, 2, 3, 4]);
    const append = (peers: PostgresPeers) =>
      peers.exclusively("note", async () =>
        peers.notes.set("note", `${(await peers.notes.get("note")) ?? ""}x`),
      );
    await Promise.all([a, b, a, b].map(append));
    await b.notes.delete("note", "an older value");
    expect(await b.notes.get("note")).toBe("xxxx");

    await postgres.restart();
    await expect.poll(() => terms.map(({ aborted }) => aborted)).toEqual([true, false]);
    expect(a.isLeading).toBe(!b.isLeading);
  });

  test("a refusal names the database and the cause, but not the password", async () => {
    const url = Object.assign(new URL(postgres.url), { password: "wrong-word" }).href;
    const { message } = await connectDatabase(url).catch((error) => error);
    expect(message).toMatch(/^cannot open the database postgres:\/\/skein@.*authentication failed/);
    expect(message).not.toContain("wrong-word");
  });
});

test.skipIf(!HAS_S3)(
  "objects in S3 are put whole or not at all, read by range, listed and deleted",
  async () => {
    await using s3 = await startS3();
    const config = s3.config("some/folder");
    const storage = await openBucket(config);
    const large = randomBytes(17 * 2 ** 20);
    expect(await storage.put("big/one", [large])).toBe(large.length);
    expect((await buffer((await storage.get("big/one"))!)).equals(large)).toBe(true);
    expect(await storage.put("big/none", [])).toBe(0);
    expect(await text((await storage.get("big/none", { start: 0 }))!)).toBe("");

    await storage.put("a/b/c", [Buffer.from("hello "), Buffer.from("world")]);
    async function* broken() {
      yield large;
      throw new Error("cut off");
    }
    await expect(storage.put("a/b/c", broken())).rejects.toThrow("cut off");
    const read = async (range?: ByteRange) => text((await storage.get("a/b/c", range))!);
    const ranges = [undefined, { start: 6 }, { start: 1, end: 3 }, { start: 11 }];
    expect(await Promise.all(ranges.map(read))).toEqual(["hello world", "world", "ell", ""]);
    expect(await Array.fromAsync(storage.list("a/"))).toEqual([{ key: "a/b/c", size: 11 }]);
    expect(await Array.fromAsync(storage.list("other/"))).toEqual([]);
    await storage.delete("a/b/c");
    await storage.delete("a/b/c");
    expect(await storage.get("a/b/c")).toBeUndefined();

    await expect(openBucket({ ...config, secretAccessKey: "wrong" })).rejects.toThrow(
      "the access key is refused",
    );
    await expect(
      openBucket({ ...config, url: new URL("/absent", config.url).href }),
    ).rejects.toThrow("no such bucket");
  },
);
