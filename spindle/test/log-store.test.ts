import { mkdtempDisposable, readdir, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cursorAt, tidOfCursor } from "@skein/runtime/events/frame";
import { FileStorage } from "@skein/runtime/storage/files";
import { expect, test } from "vitest";
import { LogStore } from "../src/logs/store.ts";

test("only finished logs that are past their retention are removed", async () => {
  await using folder = await mkdtempDisposable(join(tmpdir(), "skein-logs-"));
  const [fresh, old, unfinished] = [0, 2, 3].map((hours) =>
    tidOfCursor(cursorAt(Date.now() - hours * 3_600_000)),
  );
  for (const name of [fresh, old, unfinished, "other"])
    await writeFile(join(folder.path, `${name}.log`), "");
  const storage = await FileStorage.open(join(folder.path, "storage"));
  const logs = await LogStore.open(
    {
      logDir: folder.path,
      maxLogBytes: 1,
      logRetentionMs: 3_600_000,
    },
    storage,
  );
  await logs.storeLeftovers();
  await logs.removeExpired(new Set([unfinished]));
  expect(await readdir(folder.path)).toEqual(["other.log", "storage"]);
  const stored = await Array.fromAsync(storage.list("logs/"), ({ key }) => key);
  expect(stored.sort()).toEqual([`logs/${unfinished}.log`, `logs/${fresh}.log`]);
});
