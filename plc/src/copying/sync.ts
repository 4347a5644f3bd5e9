import { pause } from "@skein/runtime/async/backoff";
import { describeError, UserError } from "@skein/runtime/errors";
import type { Writer } from "../bundles/writer.ts";
import { type Line, parseLine, splitLines } from "../operations/line.ts";
import type { Progress } from "../progress.ts";
import { Remote } from "../remote.ts";

const PAGE_SIZE = 1000;

export const SYNC_DEFAULTS = { requestsPerMinute: 90, settleMs: 5000, intervalMs: 10_000 };

export interface SyncOptions {
  requestsPerMinute?: number;
  /** A directory stamps an operation before it commits it. Younger ones wait, so that none is passed over. */
  settleMs?: number;
  /** Stops once the mirror has this many bundles. */
  maxBundles?: number;
  signal?: AbortSignal;
  progress?: Progress;
}

/** Fetches what the origin has and the mirror lacks. Returns how many operations that was. */
export function syncOnce(writer: Writer, options: SyncOptions = {}): Promise<number> {
  return catchUp(writer, originOf(writer, options), options);
}

/** Keeps up until the signal aborts. A failure is reported, and tried again. */
export async function syncContinuously(
  writer: Writer,
  options: SyncOptions & {
    signal: AbortSignal;
    intervalMs?: number;
    onFailure(reason: string): void;
  },
): Promise<void> {
  const { signal, intervalMs = SYNC_DEFAULTS.intervalMs } = options;
  const origin = originOf(writer, options);
  while (!signal.aborted) {
    await catchUp(writer, origin, options).catch(
      (error: unknown) => signal.aborted || options.onFailure(describeError(error)),
    );
    await pause(intervalMs, signal);
  }
}

function originOf(
  writer: Writer,
  { requestsPerMinute = SYNC_DEFAULTS.requestsPerMinute, signal, progress }: SyncOptions,
): Remote {
  const onWait = (reason: string, ms: number): void =>
    progress?.({
      doing: "Syncing",
      done: writer.count,
      note: `${reason}; waiting ${Math.ceil(ms / 1000)}s`,
    });
  return new Remote(writer.catalogue.origin, { requestsPerMinute, signal, onWait });
}

async function catchUp(
  writer: Writer,
  origin: Remote,
  { settleMs = SYNC_DEFAULTS.settleMs, maxBundles = Infinity, progress }: SyncOptions,
): Promise<number> {
  const before = writer.count;
  await writer.append([]);
  while (writer.catalogue.bundles.length < maxBundles) {
    const settledAt = Date.now() - settleMs;
    const boundary = writer.boundary();
    const page = await fetchPage(origin, boundary[0]?.time);
    const fresh = unseen(page, boundary);
    if (fresh.length === 0 && page.length >= PAGE_SIZE)
      throw new UserError(
        `${origin.url} has ${PAGE_SIZE} or more operations at ${boundary[0]?.createdAt}, or ignores "after"; going on could lose some`,
      );
    const settled = fresh.filter(({ time }) => time <= settledAt);
    await writer.append(settled);
    if (settled.length > 0)
      progress?.({
        doing: "Syncing",
        done: writer.count,
        note: `up to ${settled.at(-1)?.createdAt}`,
      });
    if (page.length < PAGE_SIZE || settled.length < fresh.length) {
      await writer.folder.write(writer.folder.syncedPath, `${new Date(settledAt).toISOString()}\n`);
      break;
    }
  }
  return writer.count - before;
}

/** The directory's `after` leaves out that very time, where a page may have ended among several operations. */
async function fetchPage(origin: Remote, lastTime: number | undefined): Promise<Line[]> {
  const after = lastTime === undefined ? "" : `&after=${new Date(lastTime - 1).toISOString()}`;
  const body = await origin.get(`/export?count=${PAGE_SIZE}${after}`);
  try {
    const page = splitLines(body).map(parseLine);
    const early = page.find(({ time }, index) => time < (page[index - 1]?.time ?? time));
    if (early) throw new Error(`${early.cid} is older than the operation before it`);
    return page;
  } catch (error) {
    throw new UserError(`${origin.url} sent a bad export: ${describeError(error)}`);
  }
}

function unseen(page: Line[], boundary: Line[]): Line[] {
  const since = boundary[0]?.time ?? -Infinity;
  const seen = new Set(boundary.map(({ cid }) => cid));
  return page.filter(({ cid, time }) => time >= since && !seen.has(cid) && seen.add(cid));
}
