import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { testDatabase } from "../../../e2e/support/postgres.ts";
import { openDatabase } from "../src/database/open.ts";
import { transact } from "../src/database/transact.ts";
import { decodeFrame, encodeFrame, tidOfCursor } from "../src/events/frame.ts";
import { EventLog, eventLogMigrations } from "../src/events/log.ts";

test("a frame keeps every digit of its cursor", async () => {
  await fc.assert(
    fc.property(fc.bigInt(10n ** 18n, 2n * 10n ** 18n), fc.string(), (cursor, text) => {
      const head = { cursor, rkey: tidOfCursor(cursor), nsid: "a.b.c" };
      expect(decodeFrame(encodeFrame({ ...head, json: JSON.stringify({ text }) }))).toEqual({
        ...head,
        event: { text },
      });
    }),
    { seed: 1 },
  );
});

test("a reader gets each committed event once and in order, from replay into live", async () => {
  const folder = await mkdtemp(join(tmpdir(), "skein-events-"));
  const db = await openDatabase(await testDatabase(join(folder, "log.db")), eventLogMigrations);
  onTestFinished(() => db.destroy().then(() => rm(folder, { recursive: true })));
  const log = new EventLog(db);
  const append = (from, count, after = () => undefined) =>
    transact(db, async (tx) => {
      for (let n = from; n < from + count; n++) await log.append(tx, "a.b.c", { n });
      after();
    });
  await append(0, 250);
  await expect(append(900, 5, () => JSON.parse("undo"))).rejects.toThrow();

  const seen = [];
  for await (const { json } of log.follow(0n, new AbortController().signal)) {
    seen.push(JSON.parse(json).n);
    if (seen.length === 250) void append(250, 10);
    if (seen.length === 260) break;
  }
  expect(seen).toEqual([...Array(260).keys()]);
});

test("a long replay lets the event loop turn, and so learns that its reader has gone", async () => {
  const folder = await mkdtemp(join(tmpdir(), "skein-events-"));
  const db = await openDatabase(join(folder, "log.db"), eventLogMigrations);
  onTestFinished(() => db.destroy().then(() => rm(folder, { recursive: true })));
  const log = new EventLog(db);
  await transact(db, async (tx) => {
    for (let n = 0; n < 300; n++) await log.append(tx, "a.b.c", { n });
  });
  const gone = new AbortController();
  setImmediate(() => gone.abort());
  let count = 0;
  for await (const _ of log.follow(0n, gone.signal)) {
    count++;
    // A millisecond of work, which never leaves the thread.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
  }
  expect(count).toBeLessThanOrEqual(100);
});
