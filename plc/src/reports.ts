import { BUNDLE_SIZE, type Entry } from "./bundles/catalogue.ts";
import { type Metadata, readMetadata } from "./bundles/frames.ts";
import { requireEntry } from "./bundles/verify.ts";
import type { Mirror } from "./mirror.ts";
import { entryOf } from "./operations/line.ts";

export interface Status {
  origin: string;
  bundles: number;
  operations: number;
  mempool: number;
  bytes: number;
  head?: string;
  lastOperationAt?: string;
  /** Seconds since the time up to which the mirror is known to be complete. */
  lagSeconds?: number;
}

export function statusOf(mirror: Mirror): Status {
  const { bundles, mempool } = mirror;
  return {
    origin: mirror.catalogue.origin,
    bundles: bundles.length,
    operations: mirror.count,
    mempool: mempool.length,
    bytes: bundles.reduce((sum, entry) => sum + entry.compressed_size, 0),
    head: bundles.at(-1)?.hash,
    lastOperationAt: mempool.at(-1)?.createdAt ?? bundles.at(-1)?.end_time,
    lagSeconds: lagSeconds(mirror),
  };
}

export function lagSeconds(mirror: Mirror): number | undefined {
  const until = mirror.completeUntil();
  return until && Math.max(0, Math.ceil((Date.now() - until.getTime()) / 1000));
}

export interface Inspection extends Entry {
  firstPosition: number;
  /** How many operations there are of each type. */
  types: Record<string, number>;
  newDids: number;
  nullified: number;
  metadata?: Metadata;
}

export function inspectBundle({ bundles, folder }: Mirror, number: number): Inspection {
  const entry = requireEntry(bundles, number);
  const types = new Map<string, number>();
  let [newDids, nullified] = [0, 0];
  for (const { operation, nullified: isNullified } of folder.lines(number).map(entryOf)) {
    types.set(String(operation.type), (types.get(String(operation.type)) ?? 0) + 1);
    newDids += Number(operation.prev === null);
    nullified += Number(isNullified === true);
  }
  const metadata = readMetadata(folder.readFile(number))?.metadata;
  delete metadata?.frame_offsets;
  return {
    ...entry,
    firstPosition: (number - 1) * BUNDLE_SIZE,
    types: Object.fromEntries(types),
    newDids,
    nullified,
    metadata,
  };
}
