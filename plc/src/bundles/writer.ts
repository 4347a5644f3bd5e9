import { rm } from "node:fs/promises";
import { UserError } from "@skein/runtime/errors";
import { VERSION } from "@skein/runtime/version";
import { DidIndex } from "../dids/did-index.ts";
import { type Line, parseLine } from "../operations/line.ts";
import type { Progress } from "../progress.ts";
import {
  BUNDLE_SIZE,
  type Catalogue,
  type Entry,
  formatCatalogue,
  newCatalogue,
  summarise,
  withFile,
} from "./catalogue.ts";
import { Folder } from "./folder.ts";
import { encodeBundle } from "./frames.ts";
import { lockFolder } from "./lock.ts";
import { appendToMempool, type Mempool, readMempool } from "./mempool.ts";

/**
 * The one process that adds to a mirror. A bundle's file is written first, then the DID index, then
 * the index of bundles, and its mempool goes last. So a kill at any point only repeats work.
 */
export class Writer implements Disposable {
  readonly folder: Folder;
  catalogue: Catalogue;
  #mempool: Mempool;
  readonly #dids: DidIndex;
  readonly #cleanup: DisposableStack;

  private constructor(
    folder: Folder,
    catalogue: Catalogue,
    dids: DidIndex,
    cleanup: DisposableStack,
  ) {
    this.folder = folder;
    this.catalogue = catalogue;
    this.#dids = dids;
    this.#mempool = readMempool(folder.mempoolPath(catalogue.bundles.length + 1));
    this.#cleanup = cleanup.move();
  }

  /** With an origin, it starts a mirror in a folder that has none. */
  static async open(dir: string, origin?: string, progress?: Progress): Promise<Writer> {
    const folder = new Folder(dir);
    if (!origin) folder.requireCatalogue();
    using cleanup = new DisposableStack();
    cleanup.use(lockFolder(dir));
    const found = folder.readCatalogue();
    if (!found && (await folder.numbersOf("bundles")).length > 0)
      throw new UserError(`${dir} has bundles and no index; \`skein plc rebuild\` writes one`);
    if (origin && found?.origin && !isSameOrigin(found.origin, origin))
      throw new UserError(`${dir} mirrors ${found.origin}, not ${origin}`);
    const catalogue =
      found?.origin || (found && !origin) ? found : newCatalogue(origin ?? "", found?.bundles);
    if (catalogue !== found) await folder.write(folder.cataloguePath, formatCatalogue(catalogue));

    const dids = cleanup.use(new DidIndex(folder.didIndexPath, "write"));
    await dids.catchUp(folder, catalogue.bundles, progress);
    await rm(folder.mempoolPath(catalogue.bundles.length), { force: true });
    return new Writer(folder, catalogue, dids, cleanup);
  }

  get count(): number {
    return this.catalogue.bundles.length * BUNDLE_SIZE + this.#mempool.lines.length;
  }

  /** The last operations, which share one time. They may reach back into the last bundle. */
  boundary(): Line[] {
    const { lines } = this.#mempool;
    const sealed = this.catalogue.bundles.length;
    const needsBundle = sealed > 0 && lines[0]?.time === lines.at(-1)?.time;
    const recent = needsBundle ? [...this.folder.lines(sealed).map(parseLine), ...lines] : lines;
    return recent.filter(({ time }) => time === recent.at(-1)?.time);
  }

  /** Stores operations, and seals a bundle whenever there are enough. */
  async append(lines: Line[]): Promise<void> {
    let waiting = lines;
    for (;;) {
      const room = Math.max(0, BUNDLE_SIZE - this.#mempool.lines.length);
      if (room > 0 && waiting.length > 0)
        this.#mempool = await appendToMempool(this.#mempool, waiting.slice(0, room));
      const pooled = this.#mempool.lines;
      if (pooled.length < BUNDLE_SIZE) return;
      // Another program may have left more than a bundle in the mempool.
      waiting = [...pooled.slice(BUNDLE_SIZE), ...waiting.slice(room)];
      await this.#seal(pooled.slice(0, BUNDLE_SIZE));
    }
  }

  /** Lists the next bundle, whose file is already in place. */
  async adopt(entry: Entry, lines: Line[]): Promise<void> {
    const { folder } = this;
    this.#dids.add(entry, lines);
    const catalogue = newCatalogue(this.catalogue.origin, [...this.catalogue.bundles, entry]);
    await folder.write(folder.cataloguePath, formatCatalogue(catalogue));
    const spent = this.#mempool.path;
    this.catalogue = catalogue;
    this.#mempool = { path: folder.mempoolPath(entry.bundle_number + 1), lines: [], size: 0 };
    await rm(spent, { force: true });
  }

  async #seal(lines: Line[]): Promise<void> {
    const summary = summarise(lines, this.catalogue.bundles.at(-1));
    const createdAt = new Date().toISOString();
    const file = encodeBundle(
      lines.map(({ raw }) => raw),
      {
        format: "plcbundle-v1",
        origin: this.catalogue.origin,
        bundle_number: summary.bundle_number,
        content_hash: summary.content_hash,
        parent_hash: summary.parent || undefined,
        operation_count: summary.operation_count,
        did_count: summary.did_count,
        start_time: summary.start_time,
        end_time: summary.end_time,
        created_at: createdAt,
        created_by: `skein/${VERSION}`,
        cursor: summary.cursor || undefined,
      },
    );
    await this.folder.write(this.folder.bundlePath(summary.bundle_number), file);
    await this.adopt(withFile(summary, file, createdAt), lines);
  }

  [Symbol.dispose](): void {
    this.#cleanup.dispose();
  }
}

export function isSameOrigin(one: string, other: string): boolean {
  const plain = (url: string): string => (URL.parse(url)?.href ?? url).replace(/\/+$/, "");
  return plain(one) === plain(other);
}
