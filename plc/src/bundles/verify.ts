import { createHash, subtle } from "node:crypto";
import { describeError, UserError } from "@skein/runtime/errors";
import type { Progress } from "../progress.ts";
import { BUNDLE_SIZE, chainHash, type Entry } from "./catalogue.ts";
import { Folder } from "./folder.ts";
import { decodeFrames } from "./frames.ts";

export interface Verdict {
  verified: number;
  /** The chain hash of the last good bundle, to compare with another mirror's. */
  head?: string;
  firstBreak?: { bundle: number; reason: string };
}

/** Checks one bundle, or the whole chain, against the index. */
export async function verifyBundles(
  dir: string,
  { only, progress }: { only?: number; progress?: Progress } = {},
): Promise<Verdict> {
  const folder = new Folder(dir);
  const { bundles } = folder.requireCatalogue();
  const entries = only === undefined ? bundles : [requireEntry(bundles, only)];
  const verdict: Verdict = { verified: 0 };
  for (const entry of entries) {
    const bundle = entry.bundle_number;
    const reason =
      faultInLink(entry, bundles[bundle - 2]) ??
      (await faultInFile(folder, entry).catch(describeError));
    if (reason) return { ...verdict, firstBreak: { bundle, reason } };
    verdict.head = entry.hash;
    verdict.verified += 1;
    progress?.({ doing: "Verifying", done: verdict.verified, total: entries.length });
  }
  return verdict;
}

export function requireEntry(bundles: Entry[], number: number): Entry {
  const entry = bundles[number - 1];
  if (!entry) throw new UserError(`there is no bundle ${number}: the mirror has ${bundles.length}`);
  return entry;
}

export function faultInLink(entry: Entry, previous: Entry | undefined): string | undefined {
  if (entry.parent !== (previous?.hash ?? ""))
    return "its parent is not the hash of the bundle before it";
  return entry.hash === chainHash(entry.parent, entry.content_hash)
    ? undefined
    : "its hash does not follow from its parent and its contents";
}

export function faultInContent(file: Buffer, entry: Entry): string | undefined {
  const content = createHash("sha256");
  let count = 0;
  try {
    for (const frame of decodeFrames(file)) {
      content.update(frame);
      for (let at = frame.indexOf(0x0a); at >= 0; at = frame.indexOf(0x0a, at + 1)) count += 1;
    }
  } catch (error) {
    return describeError(error);
  }
  if (content.digest("hex") !== entry.content_hash)
    return "its contents do not match its content hash";
  return count === BUNDLE_SIZE ? undefined : `it has ${count} operations, not ${BUNDLE_SIZE}`;
}

async function faultInFile(folder: Folder, entry: Entry): Promise<string | undefined> {
  const file = folder.readFile(entry.bundle_number);
  // This one is hashed on another thread meanwhile.
  const fileHash = subtle.digest("SHA-256", file as Buffer<ArrayBuffer>);
  const fault = faultInContent(file, entry);
  const isSameFile = Buffer.from(await fileHash).toString("hex") === entry.compressed_hash;
  return (
    fault ??
    (isSameFile
      ? undefined
      : "its contents are right, but its file is not the one that was indexed")
  );
}
