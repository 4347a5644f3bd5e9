import { posix } from "node:path";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { viewerMethod } from "@skein/atproto/xrpc/method";
import { type Commit, readCommits } from "@skein/git/commits";
import { readBlobHead } from "@skein/git/files";
import { lastChanges } from "@skein/git/last-changes";
import { findEntry, isRegularFile, listTree, type TreeEntry } from "@skein/git/objects";
import { decodeText, sniff } from "./content.ts";
import type { ReadContext } from "./context.ts";
import { openRevision, type Revision } from "./revision.ts";
import { commitSummary, lastCommit } from "./shapes.ts";

const README_NAMES = ["readme.md", "readme.markdown", "readme", "readme.txt", "readme.rst"];
const MAX_README_BYTES = 512 * 1024;
const MAX_DATED_ENTRIES = 2000;
/** A listing must not wait on a long history. Who wants every commit asks for `lastCommits`. */
const LISTING_WALK_MS = 700;
const FULL_WALK_MS = 15_000;

export const treeMethod = viewerMethod(
  "sh.tangled.repo.tree",
  async (context: ReadContext, call) => {
    const revision = await openRevision(context, call);
    const { folder, path } = revision;
    const entries = await entriesOf(revision);
    const [commits, readme] = await Promise.all([
      commitsOfEntries(revision, entries, LISTING_WALK_MS),
      readReadme(folder, entries),
    ]);
    const [newest] = [...commits.values()].sort(
      (a, b) => Date.parse(b.committer.when) - Date.parse(a.committer.when),
    );
    return {
      ref: call.input.ref,
      parent: path || undefined,
      dotdot: path.includes("/") ? posix.dirname(path) : undefined,
      files: entries.map(({ name, mode, size }) => {
        const commit = commits.get(name);
        return {
          name,
          mode: mode.padStart(7, "0"),
          size,
          last_commit: commit && lastCommit(commit),
        };
      }),
      readme,
      lastCommit: newest && lastCommit(newest),
    };
  },
);

export const lastCommitsMethod = viewerMethod(
  "dev.skein.repo.lastCommits",
  async (context: ReadContext, call) => {
    const revision = await openRevision(context, call);
    const commits = await commitsOfEntries(revision, await entriesOf(revision), FULL_WALK_MS);
    return {
      entries: [...commits].map(([name, commit]) => ({ name, commit: commitSummary(commit) })),
    };
  },
);

/** A file has no entries. */
async function entriesOf({ folder, commit, path }: Revision): Promise<TreeEntry[]> {
  if (!path) return listTree(folder, commit);
  const found = await findEntry(folder, commit, path);
  if (!found) throw new XrpcError(404, "PathNotFound", `there is no ${path} at that commit`);
  return found.type === "tree" ? listTree(folder, found.id) : [];
}

/** Maps each entry's name to the commit that last changed it. */
async function commitsOfEntries(
  revision: Revision,
  entries: TreeEntry[],
  timeoutMs: number,
): Promise<Map<string, Commit>> {
  const names = entries.slice(0, MAX_DATED_ENTRIES).map(({ name }) => name);
  const ids = await lastChanges(revision.folder, revision, names, timeoutMs);
  const commitWith = await readCommits(revision.folder, ids.values());
  return new Map([...ids].map(([name, id]) => [name, commitWith(id)]));
}

async function readReadme(
  folder: string,
  entries: TreeEntry[],
): Promise<{ filename: string; contents: string; cut?: true }> {
  const files = entries.filter(isRegularFile);
  const [readme] = README_NAMES.flatMap((name) =>
    files.filter((file) => file.name.toLowerCase() === name),
  );
  if (!readme) return { filename: "", contents: "" };
  const bytes = await readBlobHead(folder, readme, MAX_README_BYTES);
  const cut = readme.size > bytes.length || undefined;
  const { charset } = await sniff(readme.name, bytes);
  return { filename: readme.name, contents: decodeText(bytes, charset, cut), cut };
}
