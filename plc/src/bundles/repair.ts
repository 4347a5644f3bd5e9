import { readdir, rm } from "node:fs/promises";
import { basename, join } from "node:path";
import { describeError, UserError } from "@skein/runtime/errors";
import { DidIndex } from "../dids/did-index.ts";
import { parseLine, splitLines } from "../operations/line.ts";
import type { Progress } from "../progress.ts";
import { type Entry, formatCatalogue, newCatalogue, summarise, withFile } from "./catalogue.ts";
import { Folder } from "./folder.ts";
import { decodeFrames, readMetadata } from "./frames.ts";
import { lockFolder } from "./lock.ts";
import { faultInContent } from "./verify.ts";

const DRAFT = /^(?:\d{6,}\.jsonl\.zst|plc_\w+(?:\.jsonl?)?)(?:\.[\da-f-]{36})?\.tmp$/;

export interface Rebuilt {
  origin: string;
  bundles: number;
  gaps: { from: number; to: number }[];
  damaged?: { bundle: number; reason: string };
  /** Files after the first gap or damage. They stay, and a clone uses them. */
  unlisted: number;
}

/** Writes the index of bundles again, from the files. The chain ends at the first that is missing or damaged. */
export async function rebuildCatalogue(
  dir: string,
  options: { origin?: string; dryRun?: boolean; progress?: Progress } = {},
): Promise<Rebuilt> {
  const folder = new Folder(dir);
  if ((await folder.numbersOf("bundles").catch(() => [])).length === 0)
    throw new UserError(`${dir} holds no bundles`);
  using _lock = lockFolder(dir);
  const numbers = await folder.numbersOf("bundles");
  const gaps = numbers
    .map((number, index) => ({ from: (numbers[index - 1] ?? 0) + 1, to: number - 1 }))
    .filter(({ from, to }) => from <= to);
  const origin =
    options.origin ??
    readMetadata(folder.readFile(numbers[0] ?? 1))?.metadata.origin ??
    formerOrigin(folder);
  if (!origin)
    throw new UserError("these bundles do not name their directory; give it with --origin");

  const bundles: Entry[] = [];
  let damaged: Rebuilt["damaged"];
  while (!damaged && numbers[bundles.length] === bundles.length + 1) {
    try {
      bundles.push(entryOfFile(folder.readFile(bundles.length + 1), bundles.at(-1)));
    } catch (error) {
      damaged = { bundle: bundles.length + 1, reason: describeError(error) };
    }
    options.progress?.({ doing: "Reading bundles", done: bundles.length, total: numbers.length });
  }
  if (!options.dryRun) {
    if (bundles.length < numbers.length) await rm(folder.syncedPath, { force: true });
    await folder.write(folder.cataloguePath, formatCatalogue(newCatalogue(origin, bundles)));
    using dids = new DidIndex(folder.didIndexPath, "write");
    await dids.catchUp(folder, bundles, options.progress);
  }
  return {
    origin,
    bundles: bundles.length,
    gaps,
    damaged,
    unlisted: numbers.length - bundles.length,
  };
}

/** Keeps bundles 1 to `last`, and deletes the later ones and the mempool. Returns the files' names. */
export async function rollBack(
  dir: string,
  last: number,
  { dryRun = false } = {},
): Promise<string[]> {
  const folder = new Folder(dir);
  folder.requireCatalogue();
  using _lock = lockFolder(dir);
  const { origin, bundles } = folder.requireCatalogue();
  if (last > bundles.length)
    throw new UserError(`there is no bundle ${last}: the mirror has ${bundles.length}`);
  const mempools = (await folder.numbersOf("mempools")).map((number) => folder.mempoolPath(number));
  const later = (await folder.numbersOf("bundles"))
    .filter((number) => number > last)
    .map((number) => folder.bundlePath(number));
  if (!dryRun) {
    for (const path of [folder.syncedPath, ...mempools]) await rm(path, { force: true });
    await folder.write(
      folder.cataloguePath,
      formatCatalogue(newCatalogue(origin, bundles.slice(0, last))),
    );
    for (const path of later) await rm(path);
  }
  return [...later, ...mempools].map((path) => basename(path));
}

/** Deletes what interrupted writes left, and no bundle. Returns the files' names. */
export async function clean(dir: string, { dryRun = false } = {}): Promise<string[]> {
  const folder = new Folder(dir);
  folder.requireCatalogue();
  using _lock = lockFolder(dir);
  const sealed = folder.requireCatalogue().bundles.length;
  const spent = (await folder.numbersOf("mempools")).filter((number) => number <= sealed);
  const names = [
    ...(await readdir(dir)).filter((name) => DRAFT.test(name)),
    ...spent.map((number) => basename(folder.mempoolPath(number))),
  ];
  if (!dryRun) for (const name of names) await rm(join(dir, name));
  return names;
}

function entryOfFile(file: Buffer, previous: Entry | undefined): Entry {
  const summary = summarise(
    decodeFrames(file).flatMap(splitLines).map(parseLine).toArray(),
    previous,
  );
  const claimed = readMetadata(file)?.metadata ?? {};
  const entry = withFile(summary, file, claimed.created_at ?? new Date().toISOString());
  const fault =
    faultInContent(file, { ...entry, content_hash: claimed.content_hash || entry.content_hash }) ??
    faultInContent(file, entry);
  if (fault) throw new Error(fault);
  if ((claimed.parent_hash || entry.parent) !== entry.parent)
    throw new Error("it was sealed after another bundle than the one before it here");
  return entry;
}

function formerOrigin(folder: Folder): string | undefined {
  try {
    return folder.readCatalogue()?.origin;
  } catch {
    return undefined;
  }
}
