import { describeError, UserError } from "@skein/runtime/errors";
import {
  type Catalogue,
  type Entry,
  parseCatalogue,
  summarise,
  withFile,
} from "../bundles/catalogue.ts";
import { readIfPresent } from "../bundles/folder.ts";
import { decodeFrames } from "../bundles/frames.ts";
import { faultInContent, faultInLink } from "../bundles/verify.ts";
import { Writer } from "../bundles/writer.ts";
import { parseLine, splitLines } from "../operations/line.ts";
import type { Progress } from "../progress.ts";
import { Remote } from "../remote.ts";

export interface CloneOptions {
  /** How many bundles are fetched at once. */
  jobs?: number;
  signal?: AbortSignal;
  progress?: Progress;
}

export async function fetchCatalogue(remote: Remote): Promise<Catalogue> {
  return parseCatalogue((await remote.get("/index.json")).toString(), `${remote.url}/index.json`);
}

/** Copies the bundles that the folder lacks from another mirror. None is listed before it is verified. */
export async function cloneMirror(
  url: string,
  dir: string,
  { jobs = 4, signal, progress }: CloneOptions = {},
): Promise<{ origin: string; copied: number; bundles: number }> {
  using cleanup = new DisposableStack();
  const ended = cleanup.adopt(new AbortController(), (controller) => controller.abort());
  const remote = new Remote(url, {
    signal: AbortSignal.any([ended.signal, ...(signal ? [signal] : [])]),
  });
  const { origin, bundles } = await fetchCatalogue(remote);
  if (!origin) throw new UserError(`${remote.url} does not say which directory it mirrors`);
  for (const [index, entry] of bundles.entries()) {
    const fault = faultInLink(entry, bundles[index - 1]);
    if (fault)
      throw new UserError(`the chain of ${remote.url} breaks at bundle ${index + 1}: ${fault}`);
  }

  const writer = cleanup.use(await Writer.open(dir, origin, progress));
  const ours = writer.catalogue.bundles;
  const parted = ours.find(({ hash }, index) => hash !== (bundles[index]?.hash ?? hash));
  if (parted)
    throw new UserError(
      `${dir} and ${remote.url} differ from bundle ${parted.bundle_number} on; \`skein plc diff\` shows how`,
    );

  const wanted = bundles.slice(ours.length);
  const obtain = async (entry: Entry): Promise<Buffer> => {
    const left = readIfPresent(writer.folder.bundlePath(entry.bundle_number));
    return left && !faultInContent(left, entry) ? left : remote.get(`/data/${entry.bundle_number}`);
  };
  const fetching = new Map<Entry, Promise<Buffer>>();
  for (const [index, entry] of wanted.entries()) {
    for (const ahead of wanted.slice(index, index + jobs)) {
      if (fetching.has(ahead)) continue;
      const file = obtain(ahead);
      // Its failure is thrown in its turn, after the bundles before it are kept.
      file.catch(() => undefined);
      fetching.set(ahead, file);
    }
    const file = await (fetching.get(entry) ?? obtain(entry));
    fetching.delete(entry);
    await keep(writer, file, entry, remote);
    progress?.({ doing: "Cloning", done: entry.bundle_number, total: bundles.length });
  }
  return { origin, copied: wanted.length, bundles: writer.catalogue.bundles.length };
}

async function keep(writer: Writer, file: Buffer, claimed: Entry, remote: Remote): Promise<void> {
  let lines, summary;
  try {
    lines = decodeFrames(file).flatMap(splitLines).map(parseLine).toArray();
    summary = summarise(lines, writer.catalogue.bundles.at(-1));
    if (summary.hash !== claimed.hash) throw new Error("its contents do not match its hash");
    const fault = faultInContent(file, claimed);
    if (fault) throw new Error(fault);
  } catch (error) {
    throw new UserError(
      `bundle ${claimed.bundle_number} from ${remote.url} is damaged: ${describeError(error)}`,
    );
  }
  await writer.folder.write(writer.folder.bundlePath(claimed.bundle_number), file);
  await writer.adopt(withFile(summary, file, claimed.created_at), lines);
}
