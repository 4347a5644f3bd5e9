import Sqlite from "better-sqlite3";
import { expect, test } from "vitest";
import { reusingStatements } from "../src/database/statements.ts";

test("a statement is reused, sees a new column, and is not shared while it streams", () => {
  const db = reusingStatements(new Sqlite(":memory:"));
  const all = () => db.prepare("select * from t");
  db.prepare("create table t as select 1 as a").run([]);
  expect(all()).toBe(all());
  expect(all().all([])).toEqual([{ a: 1 }]);
  db.prepare("alter table t add b default 2").run([]);
  expect(all().all([])).toEqual([{ a: 1, b: 2 }]);
  for (const row of all().iterate([])) expect(all().all([])).toEqual([row]);
  db.close();
});
