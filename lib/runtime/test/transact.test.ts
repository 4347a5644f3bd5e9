import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { expect, test } from "vitest";
import { connectDatabase } from "../src/database/open.ts";
import { transact } from "../src/database/transact.ts";

test("on SQLite another connection waits for a writer that has only read, and not for a reader", async () => {
  await using cleanup = new AsyncDisposableStack();
  const dir = await mkdtemp(join(tmpdir(), "skein-transact-"));
  cleanup.defer(() => rm(dir, { recursive: true }));
  const db = await connectDatabase<{ notes: { text: string } }>(join(dir, "db"));
  cleanup.defer(() => db.destroy());
  const other = new Sqlite(join(dir, "db"), { timeout: 0 }).exec("create table notes (text)");
  cleanup.defer(() => void other.close());
  const intrude = () => other.exec("insert into notes values ('theirs')");

  await transact(db, async (tx) => {
    await tx.selectFrom("notes").selectAll().execute();
    expect(intrude).toThrow("locked");
    await tx.insertInto("notes").values({ text: "ours" }).execute();
  });
  const snapshot = db.transaction().setAccessMode("read only");
  await snapshot.execute(async (tx) => {
    const before = await tx.selectFrom("notes").selectAll().execute();
    intrude();
    expect(await tx.selectFrom("notes").selectAll().execute()).toEqual(before);
  });
});
