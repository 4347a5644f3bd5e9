import { statSync } from "node:fs";
import { UserError } from "@skein/runtime/errors";
import { BUNDLE_SIZE, type Catalogue, type Entry } from "./bundles/catalogue.ts";
import { Folder, readIfPresent } from "./bundles/folder.ts";
import { type Mempool, readMempool } from "./bundles/mempool.ts";
import { DidIndex, REBUILD_HINT } from "./dids/did-index.ts";
import { withNullified } from "./operations/document.ts";
import { entryOf, type Line, type LogEntry, parseLine } from "./operations/line.ts";

/** Reads a mirror, while another process may be adding to it. A position counts operations from 0. */
export class Mirror implements Disposable {
  readonly folder: Folder;
  #catalogue: Catalogue;
  #mempool: Mempool = { path: "", lines: [], size: 0 };
  #catalogueStamp: string;
  #mempoolStamp: string | undefined;
  #dids: { index: DidIndex; inode: number | undefined } | undefined;

  constructor(dir: string) {
    this.folder = new Folder(dir);
    this.#catalogueStamp = stampOf(this.folder.cataloguePath);
    this.#catalogue = this.folder.requireCatalogue();
    this.refresh();
  }

  /** Takes in what has been written since. It costs two `stat` calls when nothing has. */
  refresh(): this {
    const { folder } = this;
    for (;;) {
      const path = folder.mempoolPath(this.bundles.length + 1);
      const mempoolStamp = stampOf(path);
      if (mempoolStamp !== this.#mempoolStamp) this.#mempool = readMempool(path, this.#mempool);
      this.#mempoolStamp = mempoolStamp;
      // Checked last: a mempool is deleted only after the index has moved past it.
      const stamp = stampOf(folder.cataloguePath);
      if (stamp === this.#catalogueStamp) return this;
      this.#catalogue = folder.requireCatalogue();
      this.#catalogueStamp = stamp;
    }
  }

  get catalogue(): Catalogue {
    return this.#catalogue;
  }

  get bundles(): Entry[] {
    return this.#catalogue.bundles;
  }

  get mempool(): Line[] {
    return this.#mempool.lines;
  }

  get sealedCount(): number {
    return this.bundles.length * BUNDLE_SIZE;
  }

  get count(): number {
    return this.sealedCount + this.mempool.length;
  }

  /** Up to when it is known to be complete: its last full sync, or else its last operation. */
  completeUntil(): Date | undefined {
    const times = [
      readIfPresent(this.folder.syncedPath)?.toString().trim(),
      this.mempool.at(-1)?.createdAt,
      this.bundles.at(-1)?.end_time,
    ];
    const known = times.map((time) => Date.parse(time ?? "")).filter(Number.isFinite);
    return known.length > 0 ? new Date(Math.max(...known)) : undefined;
  }

  lineAt(position: number): Buffer | undefined {
    if (position >= this.sealedCount) return this.mempool[position - this.sealedCount]?.raw;
    return this.folder.lineAt(Math.floor(position / BUNDLE_SIZE) + 1, position % BUNDLE_SIZE);
  }

  /** From one position up to another, as the mirror stood when the first was read. */
  *lines(from = 0, until = Infinity): Generator<Buffer> {
    const { sealedCount, mempool } = this;
    let position = from;
    while (position < Math.min(until, sealedCount)) {
      const skipped = position % BUNDLE_SIZE;
      const wanted = Math.min(until - position, BUNDLE_SIZE - skipped);
      yield* this.folder
        .lines(Math.floor(position / BUNDLE_SIZE) + 1)
        .drop(skipped)
        .take(wanted);
      position += wanted;
    }
    if (until > sealedCount)
      for (const { raw } of mempool.slice(position - sealedCount, until - sealedCount)) yield raw;
  }

  /** The position of the first operation later than `time`. */
  positionAfter(time: number): number {
    const bundle = this.bundles.findIndex((entry) => Date.parse(entry.end_time) > time);
    let low = bundle < 0 ? this.sealedCount : bundle * BUNDLE_SIZE;
    let high = bundle < 0 ? this.count : low + BUNDLE_SIZE;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      const raw = this.lineAt(middle);
      if (raw && parseLine(raw).time <= time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The operations of a DID, or the one with a CID. */
  find(didOrCid: string): { position: number; raw: Buffer }[] {
    const { sealedCount } = this;
    const matches = ({ did, cid }: Line): boolean => did === didOrCid || cid === didOrCid;
    const found = [];
    for (const position of this.#leadsTo(didOrCid)) {
      const raw = position < sealedCount ? this.lineAt(position) : undefined;
      if (raw && matches(parseLine(raw))) found.push({ position, raw });
    }
    for (const [index, line] of this.mempool.entries())
      if (matches(line)) found.push({ position: sealedCount + index, raw: line.raw });
    return found;
  }

  auditLog(did: string): LogEntry[] {
    return withNullified(this.find(did).map(({ raw }) => entryOf(raw)));
  }

  #leadsTo(didOrCid: string): number[] {
    const last = this.bundles.at(-1);
    if (!last) return [];
    const path = this.folder.didIndexPath;
    // A rebuild replaces the file under a server.
    const inode = statSync(path, { throwIfNoEntry: false })?.ino;
    if (!this.#dids || this.#dids.inode !== inode) {
      this[Symbol.dispose]();
      this.#dids = { index: new DidIndex(path, "read"), inode };
    }
    if (!this.#dids.index.covers(last))
      throw new UserError(`the DID index is behind the bundles; ${REBUILD_HINT}`);
    return this.#dids.index.leadsTo(didOrCid);
  }

  [Symbol.dispose](): void {
    this.#dids?.index[Symbol.dispose]();
    this.#dids = undefined;
  }
}

/** Reads `BUNDLE:INDEX`, or a position in the whole log. */
export function parsePosition(text: string): number | undefined {
  const [, bundle, index] =
    /^(?:([1-9]\d{0,8}):(?=\d{1,4}$))?(\d{1,14})$/.exec(text.replace(/^0+(?=\d+:)/, "")) ?? [];
  return index === undefined ? undefined : (Number(bundle ?? 1) - 1) * BUNDLE_SIZE + Number(index);
}

function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return [path, stats?.ino, stats?.size, stats?.mtimeMs].join();
}
