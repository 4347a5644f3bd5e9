import { viewerMethod } from "@skein/atproto/xrpc/method";
import { isRegularFile, readTree, withSizes } from "@skein/git/objects";
import { GitTimeout } from "@skein/git/stream";
import type { Defs } from "@skein/lexicons/types";
import { LRUCache } from "lru-cache";
import type { ReadContext } from "./context.ts";
import { openRevision } from "./revision.ts";

const TIMEOUT_MS = 3000;
const MAX_KEPT_SUMS = 20_000;
const FOLDERS_OF_OTHERS = /^(node_modules|vendor|third[_-]party|dist|\.yarn)$/;
const GENERATED_FILES = /\.min\.(js|css)$|\.pb\.go$/;

type Sum = Omit<Defs["sh.tangled.repo.languages#language"], "percentage"> & { fileCount: number };

/** Sums are kept by tree id, so after a push only the folders that it changed are read. */
const sumsOfTrees = new LRUCache<string, Sum[]>({
  maxSize: MAX_KEPT_SUMS,
  sizeCalculation: (sums) => sums.length + 1,
});

export const languagesMethod = viewerMethod(
  "sh.tangled.repo.languages",
  async (context: ReadContext, call) => {
    const { folder, commit } = await openRevision(context, call);
    const sums = await sumTree(folder, commit, Date.now() + TIMEOUT_MS);
    const totalSize = sums.reduce((total, { size }) => total + size, 0);
    const totalFiles = sums.reduce((total, { fileCount }) => total + fileCount, 0);
    const languages = sums
      .map((sum) => ({ ...sum, percentage: Math.round((100 * sum.size) / totalSize) }))
      .sort((a, b) => b.size - a.size);
    return { ref: call.input.ref ?? "HEAD", languages, totalSize, totalFiles };
  },
);

async function sumTree(repo: string, treeish: string, deadline: number): Promise<Sum[]> {
  const known = sumsOfTrees.get(treeish);
  if (known) return known;
  if (Date.now() > deadline) throw new GitTimeout("cat-file", TIMEOUT_MS);
  // The table is large, and an idle knot stays small without it.
  const { languageOf } = await import("./language-names.ts");
  const found = new Map<string, Sum>();
  const add = ({ name, color, size, fileCount }: Sum): void => {
    const sum = found.get(name) ?? { size: 0, fileCount: 0 };
    found.set(name, { name, color, size: sum.size + size, fileCount: sum.fileCount + fileCount });
  };

  const entries = await readTree(repo, treeish);
  const sources = entries.filter(
    (entry) => isRegularFile(entry) && !GENERATED_FILES.test(entry.name) && languageOf(entry.name),
  );
  for (const { name, size } of await withSizes(repo, sources)) {
    const language = languageOf(name);
    if (language && size > 0)
      add({ name: language.name, color: language.color, size, fileCount: 1 });
  }
  for (const { type, name, id } of entries) {
    if (type === "tree" && !FOLDERS_OF_OTHERS.test(name))
      (await sumTree(repo, id, deadline)).forEach(add);
  }
  const sums = [...found.values()];
  sumsOfTrees.set(treeish, sums);
  return sums;
}
