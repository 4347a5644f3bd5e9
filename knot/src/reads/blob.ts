import { Download } from "@skein/atproto/xrpc/download";
import { invalidRequest } from "@skein/atproto/xrpc/error";
import { viewerMethod } from "@skein/atproto/xrpc/method";
import { readCommits } from "@skein/git/commits";
import { findSubmodule } from "@skein/git/files";
import { lastChangeOfFile } from "@skein/git/last-changes";
import type { TreeEntry } from "@skein/git/objects";
import { decodeText, sniff, SNIFFED_BYTES } from "./content.ts";
import type { ReadContext } from "./context.ts";
import { openFile } from "./file-bytes.ts";
import { fileOf, openRevision, type Revision } from "./revision.ts";
import { lastCommit } from "./shapes.ts";

export const MAX_CONTENT_BYTES = 1024 * 1024;

export const blobMethod = viewerMethod(
  "sh.tangled.repo.blob",
  async (context: ReadContext, call) => {
    const revision = await openRevision(context, call);
    const { folder, commit, path } = revision;
    const entry = await fileOf(revision);
    if (call.input.raw) return rawBlob(context, revision, entry);

    const named = { ref: call.input.ref, path };
    if (entry.type === "commit") {
      const submodule = { ...(await findSubmodule(folder, commit, path)), commit: entry.id };
      return { ...named, submodule };
    }
    const [{ start: bytes, size, isLfs }, lastId] = await Promise.all([
      openFile(context, revision, entry, MAX_CONTENT_BYTES),
      lastChangeOfFile(folder, revision),
    ]);
    const last = lastId ? (await readCommits(folder, [lastId]))(lastId) : undefined;
    const cut = size > bytes.length;
    const { mimeType, charset } = await sniff(path, bytes);
    // The start of a text is worth reading. The start of anything else is not.
    const content = charset
      ? decodeText(bytes, charset, cut)
      : cut
        ? undefined
        : bytes.toString("base64");
    return {
      ...named,
      content,
      encoding: charset ? ("utf-8" as const) : ("base64" as const),
      size,
      isBinary: !charset,
      mimeType: charset ? `${mimeType}; charset=utf-8` : mimeType,
      lastCommit: last && lastCommit(last),
      // Skein's additions.
      commit,
      mode: entry.mode.padStart(7, "0"),
      storedAs: charset,
      lfs: isLfs || undefined,
      cut: cut || undefined,
    };
  },
);

async function rawBlob(
  context: Pick<ReadContext, "db" | "lfsBucket">,
  revision: Revision,
  entry: TreeEntry,
): Promise<Download> {
  const { path } = revision;
  if (entry.type === "commit")
    throw invalidRequest(`${path} is a submodule, and has no contents here`);
  const { id, size, start, stream } = await openFile(context, revision, entry, 8 * SNIFFED_BYTES);
  const { mimeType, charset } = await sniff(path, start);
  return new Download(start.length === size ? [start] : stream(), {
    type: charset ? `${mimeType}; charset=${charset}` : mimeType,
    headers: { etag: `"${id}"`, "content-length": String(size) },
  });
}
