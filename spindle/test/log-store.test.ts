import { mkdtempDisposable, readdir, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cursorAt, tidOfCursor } from "@skein/runtime/events/frame";
import { expect, test } from "vitest";
import { LogStore } from "../src/logs/store.ts";

test("only finished logs that are past their retention are removed", async () => {
  await using folder = await mkdtempDisposable(join(tmpdir(), "skein-logs-"));
  const [fresh, old, unfinished] = [0, 2, 3].map((hours) =>
    tidOfCursor(cursorAt(Date.now() - hours * 3_600_000)),
  );
  for (const name of [fresh, old, unfinished, "other"])
    await writeFile(join(folder.path, `${name}.log`), "");
  const logs = await LogStore.open({
    logDir: folder.path,
    maxLogBytes: 1,
    logRetentionMs: 3_600_000,
  });
  await logs.removeExpired(new Set([unfinished]));
  expect(await readdir(folder.path)).toEqual([`${unfinished}.log`, `${fresh}.log`, "other.log"]);
});
