import { Download } from "@skein/atproto/xrpc/download";
import { invalidRequest } from "@skein/atproto/xrpc/error";
import { viewerMethod } from "@skein/atproto/xrpc/method";
import { streamArchive } from "@skein/git/files";
import { shortRefName } from "@skein/git/ref-names";
import { httpOrigin } from "@skein/runtime/hosts";
import type { ReadContext } from "./context.ts";
import { openRevision } from "./revision.ts";

const TYPES = new Map([
  ["tar.gz", "application/gzip"],
  ["tar", "application/x-tar"],
  ["zip", "application/zip"],
]);

export const archiveMethod = viewerMethod(
  "sh.tangled.repo.archive",
  async (context: ReadContext, call) => {
    const { repo, ref, format = "tar.gz" } = call.input;
    const type = TYPES.get(format);
    if (!type) throw invalidRequest(`the format is one of ${[...TYPES.keys()].join(", ")}`);
    const { folder, name, commit } = await openRevision(context, call);

    const stem = `${name}-${shortRefName(ref || "HEAD").replaceAll("/", "-")}`;
    const prefix = call.input.prefix?.replace(/\/+$/, "") || stem;
    if (/^\/|(^|\/)\.\.(\/|$)|\0/.test(prefix))
      throw invalidRequest("a prefix is a relative path with no `..`");

    const origin = httpOrigin(context.config.hostname, context.config.dev);
    const pinned = new URLSearchParams({ repo, ref: commit, format, prefix });
    return new Download(streamArchive(folder, commit, format, prefix), {
      type,
      filename: `${stem}.${format}`,
      headers: { link: `<${origin}/xrpc/sh.tangled.repo.archive?${pinned}>; rel="immutable"` },
    });
  },
);
