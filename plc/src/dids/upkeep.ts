import { rm } from "node:fs/promises";
import { BUNDLE_SIZE } from "../bundles/catalogue.ts";
import { Folder } from "../bundles/folder.ts";
import { lockFolder } from "../bundles/lock.ts";
import { parseLine } from "../operations/line.ts";
import type { Progress } from "../progress.ts";
import { DidIndex } from "./did-index.ts";

/** Returns how many bundles it indexed. */
export async function rebuildDidIndex(dir: string, progress?: Progress): Promise<number> {
  const folder = new Folder(dir);
  folder.requireCatalogue();
  using _lock = lockFolder(dir);
  const { bundles } = folder.requireCatalogue();
  for (const suffix of ["-wal", "-shm", ""])
    await rm(folder.didIndexPath + suffix, { force: true });
  using index = new DidIndex(folder.didIndexPath, "write");
  await index.catchUp(folder, bundles, progress);
  return bundles.length;
}

/** Looks up every sealed operation, and names the first that the index would not find. */
export function verifyDidIndex(
  dir: string,
  progress?: Progress,
): { checked: number; fault?: string } {
  const folder = new Folder(dir);
  const { bundles } = folder.requireCatalogue();
  using index = new DidIndex(folder.didIndexPath, "read");
  let checked = 0;
  for (const entry of bundles) {
    const number = entry.bundle_number;
    if (!index.covers(entry)) return { checked, fault: `bundle ${number} is not indexed` };
    for (const { did, cid } of folder.lines(number).map(parseLine)) {
      const lost = [did, cid].find((name) => !index.leadsTo(name).includes(checked));
      if (lost)
        return { checked, fault: `${lost} at ${number}:${checked % BUNDLE_SIZE} is not indexed` };
      checked += 1;
    }
    progress?.({ doing: "Checking the DID index", done: number, total: bundles.length });
  }
  return { checked };
}
