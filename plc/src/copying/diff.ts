import { Folder } from "../bundles/folder.ts";
import type { Catalogue } from "../bundles/catalogue.ts";
import { decodeFrames } from "../bundles/frames.ts";
import { isSameOrigin } from "../bundles/writer.ts";
import { type Line, parseLine, splitLines } from "../operations/line.ts";
import { Remote } from "../remote.ts";
import { fetchCatalogue } from "./clone.ts";

const SHOWN_CIDS = 10;

export interface Comparison {
  sameOrigin: boolean;
  ours: number;
  theirs: number;
  /** How many bundles, from the first, are the same. */
  shared: number;
  /** Where the chains part. Absent if one is only longer. */
  difference?: { bundle: number; firstLine: number; onlyOurs: string[]; onlyTheirs: string[] };
}

interface Side {
  catalogue: Catalogue;
  file(number: number): Promise<Buffer>;
}

/** `other` is a mirror's URL or folder. */
export async function compareMirrors(dir: string, other: string): Promise<Comparison> {
  const ours = localSide(dir);
  const theirs = /^https?:\/\//i.test(other) ? await remoteSide(other) : localSide(other);
  const [mine, yours] = [ours.catalogue.bundles, theirs.catalogue.bundles];
  const parted = mine.findIndex(({ hash }, index) => hash !== (yours[index]?.hash ?? hash));
  const comparison = {
    sameOrigin: isSameOrigin(ours.catalogue.origin, theirs.catalogue.origin),
    ours: mine.length,
    theirs: yours.length,
    shared: parted < 0 ? Math.min(mine.length, yours.length) : parted,
  };
  if (parted < 0) return comparison;

  const linesOf = async (side: Side): Promise<Line[]> =>
    decodeFrames(await side.file(parted + 1))
      .flatMap(splitLines)
      .map(parseLine)
      .toArray();
  const [left, right] = [await linesOf(ours), await linesOf(theirs)];
  const only = (lines: Line[], others: Line[]): string[] =>
    [
      ...new Set(lines.map(({ cid }) => cid)).difference(new Set(others.map(({ cid }) => cid))),
    ].slice(0, SHOWN_CIDS);
  const firstLine = left.findIndex(({ raw }, index) => !right[index]?.raw.equals(raw));
  return {
    ...comparison,
    difference: {
      bundle: parted + 1,
      firstLine,
      onlyOurs: only(left, right),
      onlyTheirs: only(right, left),
    },
  };
}

function localSide(dir: string): Side {
  const folder = new Folder(dir);
  return { catalogue: folder.requireCatalogue(), file: async (number) => folder.readFile(number) };
}

async function remoteSide(url: string): Promise<Side> {
  const remote = new Remote(url);
  return {
    catalogue: await fetchCatalogue(remote),
    file: (number) => remote.get(`/data/${number}`),
  };
}
