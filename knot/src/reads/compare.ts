import { XrpcError } from "@skein/atproto/xrpc/error";
import { viewerMethod } from "@skein/atproto/xrpc/method";
import { listCommits, type StoredCommit, withHeaders } from "@skein/git/commits";
import { formatPatch, readRawDiff } from "@skein/git/diffs";
import { parsePatch } from "@skein/git/patch-parser";
import { resolveForReader } from "@skein/git/ref-lists";
import type { WireComparison, WirePatch } from "@skein/lexicons/git-shapes";
import type { ReadContext } from "./context.ts";
import { wirePatchFile } from "./diff-shapes.ts";
import { openListedRepo } from "./revision.ts";
import { withChangeId } from "./series.ts";
import { UNSET_TIME, wireTime } from "./shapes.ts";

const MAX_COMMITS = 500;
const MAX_PATCH_BYTES = 4 * 1024 * 1024;
/** Each line becomes an object in the answer, however short it is. */
const MAX_LINES = 100_000;

export const compareMethod = viewerMethod(
  "sh.tangled.repo.compare",
  async (context: ReadContext, call): Promise<WireComparison> => {
    const { folder } = await openListedRepo(context, call);
    const rev1 = await resolve(folder, call.input.rev1);
    const rev2 = await resolve(folder, call.input.rev2);
    const newest = await listCommits(
      folder,
      { from: rev2, excluding: [rev1] },
      { limit: MAX_COMMITS + 1, inPatchOrder: true },
    );
    if (newest.length > MAX_COMMITS) throw tooLarge(`${MAX_COMMITS} commits`);
    if (newest.length === 0) return { rev1, rev2 };

    const tooManyBytes = tooLarge(`${MAX_PATCH_BYTES / 2 ** 20} MiB of patches`);
    const patches: WirePatch[] = [];
    let bytesLeft = MAX_PATCH_BYTES;
    let linesLeft = MAX_LINES;
    for (const commit of await withHeaders(folder, newest.reverse())) {
      const mail = await formatPatch(folder, commit.id, bytesLeft);
      if (!mail) throw tooManyBytes;
      bytesLeft -= mail.length;
      linesLeft = linesLeftAfter(mail, linesLeft);
      patches.push(wirePatch(commit, mail));
    }
    const series = {
      rev1,
      rev2,
      format_patch: patches,
      patch: patches.map(({ Raw }) => `${Raw}\n`).join(""),
    };
    if (patches.length === 1) return series;

    const combined = await readRawDiff(folder, { base: rev1, head: rev2 }, MAX_PATCH_BYTES);
    if (!combined) throw tooManyBytes;
    linesLeftAfter(combined, MAX_LINES);
    return {
      ...series,
      combined_patch: parsePatch(combined).map(wirePatchFile),
      combined_patch_raw: combined.toString(),
    };
  },
);

async function resolve(folder: string, revision: string): Promise<string> {
  const commit = await resolveForReader(folder, revision);
  if (!commit) throw new XrpcError(400, "RevisionNotFound", `${revision} names no commit`);
  return commit;
}

function linesLeftAfter(patch: Buffer, room: number): number {
  const left = patch.reduce((sofar, byte) => sofar - Number(byte === 0x0a), room);
  if (left < 0) throw tooLarge(`${MAX_LINES} lines of patches`);
  return left;
}

function tooLarge(limit: string): XrpcError {
  return new XrpcError(400, "CompareError", `a comparison has at most ${limit}`);
}

function wirePatch(commit: StoredCommit, mail: Buffer): WirePatch {
  const { id, author, message } = commit;
  const raw = withChangeId(mail.toString(), commit);
  const [title = "", ...body] = message.trim().split("\n\n");
  // A message may quote a diff of its own, so the real one is looked for after it.
  const quoted = message.match(/^diff --git /gm)?.length ?? 0;
  return {
    Files: parsePatch(mail).slice(quoted).map(wirePatchFile),
    SHA: id,
    Author: { Name: author.name, Email: author.email },
    AuthorDate: wireTime(author.when),
    Committer: null,
    CommitterDate: UNSET_TIME,
    Title: title.replaceAll("\n", " "),
    Body: body.join("\n\n"),
    BodyAppendix: "",
    RawHeaders: mailHeaders(raw),
    Raw: raw,
  };
}

function mailHeaders(mail: string): Record<string, string[]> {
  const [block = ""] = mail.split("\n\n", 1);
  const fields = block.replace(/\n[ \t]+/g, " ").matchAll(/^([\w-]+): (.*)$/gm);
  return Object.fromEntries(fields.map(([, name, value]) => [name, [value]]));
}
