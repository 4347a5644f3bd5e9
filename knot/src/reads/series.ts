import { invalidRequest } from "@skein/atproto/xrpc/error";
import { viewerMethod } from "@skein/atproto/xrpc/method";
import { MAX_PATCH_BYTES } from "@skein/forge/pulls/patch";
import { BadPatch, MAX_PATCHES, PatchBench, PatchConflict } from "@skein/git/apply";
import { countCommits, listCommits, type StoredCommit, withHeaders } from "@skein/git/commits";
import { formatPatch, mergeBase } from "@skein/git/diffs";
import { protectMessage } from "@skein/git/mail";
import type { Range } from "@skein/git/replay";
import { TreeMerger } from "@skein/git/tree-merger";
import { makeScratch } from "../repos/scratch.ts";
import type { ReadContext } from "./context.ts";
import { commitOf, openRepo } from "./revision.ts";

interface Patch {
  commit: string;
  message: string;
  changeId?: string;
  /** The mail has a character for each byte. */
  mail: string;
}

export const seriesMethod = viewerMethod(
  "dev.skein.repo.getSeries",
  async (context: ReadContext, call) => {
    const repo = await openRepo(context, call, "RefNotFound");
    const { folder } = repo;
    const target = await commitOf(repo, call.input.base);
    const head = await commitOf(repo, call.input.head);
    const base = await mergeBase(folder, target, head);
    if (!base) throw invalidRequest(`${call.input.head} and its target have no history in common`);
    const range = { from: head, excluding: [target] };
    const newest = await listCommits(folder, range, { limit: MAX_PATCHES + 1, inPatchOrder: true });
    if (newest.length > MAX_PATCHES)
      throw invalidRequest(`a pull request has at most ${MAX_PATCHES} commits`);
    const commits = await withHeaders(folder, newest.reverse());

    let patches: Patch[] = [];
    let bytesLeft = MAX_PATCH_BYTES;
    for (const commit of commits) {
      const mail = withChangeId(await mailOf(folder, commit.id, commit.message, bytesLeft), commit);
      bytesLeft -= mail.length;
      patches.push({
        commit: commit.id,
        message: commit.message,
        changeId: changeIdOf(commit),
        mail,
      });
    }
    if (commits.length > 0 && (await countCommits(folder, range)) > commits.length)
      patches = await withoutLoss(context, folder, { base, head }, commits, patches);
    return {
      base,
      head,
      patches: patches.map((each) => ({
        ...each,
        mail: Buffer.from(each.mail, "latin1").toString("base64"),
      })),
    };
  },
);

export function withChangeId(mail: string, commit: StoredCommit): string {
  const changeId = changeIdOf(commit);
  return mail.replace(/\n\n|\n$/, (end) => (changeId ? `\nChange-Id: ${changeId}${end}` : end));
}

function changeIdOf({ headers }: StoredCommit): string | undefined {
  return /^[\w-]{1,200}$/m.exec(headers.get("change-id") ?? "")?.[0];
}

async function mailOf(
  folder: string,
  id: string,
  message: string,
  maxBytes: number,
  env?: Record<string, string>,
): Promise<string> {
  const mail = (await formatPatch(folder, id, maxBytes, env))?.toString("latin1");
  if (!mail)
    throw invalidRequest(`a pull request has at most ${MAX_PATCH_BYTES / 2 ** 20} MiB of patches`);
  return protectMessage(mail, message);
}

/**
 * A series leaves merge commits out. If one of them settled a conflict, only one patch for it all
 * is right.
 */
async function withoutLoss(
  context: Pick<ReadContext, "config">,
  folder: string,
  range: Range,
  commits: StoredCommit[],
  patches: Patch[],
): Promise<Patch[]> {
  const { committer } = context.config;
  await using scratch = await makeScratch(context.config);
  const bench = new PatchBench(folder, scratch.path);
  try {
    await bench.build(
      range.base,
      patches.map(({ mail }) => mail).join(""),
      { author: committer, message: "" },
      committer,
    );
    if (await bench.hasFilesOf(range.head)) return patches;
  } catch (error) {
    if (!(error instanceof PatchConflict || error instanceof BadPatch)) throw error;
  }
  const trees = new TreeMerger(folder, scratch.path, committer);
  const message = commits.map((commit) => commit.message.trim()).join("\n\n");
  const first = commits[0]?.author;
  const author = first && { ...first, date: first.when };
  const id = await trees.commit(range.head, [range.base], message, author);
  // With the branch's own id, the same branch always gives the same patch.
  const mail = (await mailOf(folder, id, message, MAX_PATCH_BYTES, trees.env)).replace(
    id,
    range.head,
  );
  return [{ commit: range.head, message, mail }];
}
