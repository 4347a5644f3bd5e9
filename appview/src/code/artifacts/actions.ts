import { repoUri } from "@skein/atproto/names";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import type { Download } from "@skein/atproto/xrpc/download";
import { describeError, UserError } from "@skein/runtime/errors";
import type { RequestHandler } from "express";
import { sessionOf } from "../../auth/viewer.ts";
import type { Tag } from "../../repos/knot-answers.ts";
import { KnotReader } from "../../repos/knot.ts";
import { repoOfPage, type RepoView } from "../../repos/lookup.ts";
import { allows } from "../../repos/rights.ts";
import { action } from "../../web/actions.ts";
import { PageError } from "../../web/page-error.ts";
import type { CodeContext } from "../context.ts";
import { relay } from "../downloads.ts";
import type { CodeRequest, CodeParams } from "../request.tsx";
import { ARTIFACT_COLLECTION, listArtifacts, tagKey } from "./store.ts";

const MAX_BYTES = 50 * 1024 * 1024;
const FORM_OVERHEAD_BYTES = 64 * 1024;

export function obstacleToArtifacts(repo: RepoView, tag: Tag): string | undefined {
  if (repo.isPrivate)
    return "A private repository's tags take no files: those would be public records.";
  return tag.tag ? undefined : "Only an annotated tag takes files. Make one with git tag -a.";
}

export function uploadArtifact(context: CodeContext): RequestHandler<CodeParams> {
  return action<CodeParams>(
    context,
    async ({ viewer, params, form }) => {
      const repo = await repoOfPage(context, params);
      if (!(await allows(context, repo, viewer.did, "artifact.attach"))) {
        throw new UserError("Only the owner and collaborators can attach files.");
      }
      const { tag } = await new KnotReader(context, repo, viewer).read("sh.tangled.repo.tag", {
        tag: params.ref ?? "",
      });
      const obstacle = obstacleToArtifacts(repo, tag);
      if (obstacle) throw new UserError(obstacle);
      const file = form.get("artifact");
      if (!(file instanceof File) || file.size === 0)
        throw new UserError("Choose a file that is not empty.");
      if (file.size > MAX_BYTES)
        throw new UserError(`A file has at most ${MAX_BYTES / 2 ** 20} MiB.`);
      if (
        (await listArtifacts(context.db, repo, [tag]))(tag).some(({ name }) => name === file.name)
      ) {
        throw new UserError(
          `${tag.name} already has a file named ${file.name}. Remove that one first.`,
        );
      }

      const session = await sessionOf(context, viewer);
      const artifact = await session.pds.uploadBlob(await file.bytes(), "application/octet-stream");
      await session.create(ARTIFACT_COLLECTION, {
        name: file.name,
        repo: repoUri(repo),
        tag: { $bytes: Buffer.from(tagKey(tag), "hex").toString("base64").replace(/=+$/, "") },
        artifact,
        createdAt: new Date().toISOString(),
      });
      return { notice: `${file.name} is attached.` };
    },
    MAX_BYTES + FORM_OVERHEAD_BYTES,
  );
}

/** A record is in its uploader's PDS, so each person can remove only their own. */
export function removeArtifact(context: CodeContext): RequestHandler<CodeParams> {
  return action<CodeParams>(context, async ({ viewer, text }) => {
    await (await sessionOf(context, viewer)).delete(ARTIFACT_COLLECTION, text("rkey"));
    return { notice: "The file is removed." };
  });
}

export async function downloadArtifact({
  context,
  knot,
  repo,
  ref,
  path: name,
}: CodeRequest): Promise<Download> {
  const { tag } = await knot.read("sh.tangled.repo.tag", { tag: ref });
  const artifact = (await listArtifacts(context.db, repo, [tag]))(tag).find(
    (each) => each.name === name,
  );
  if (!artifact) throw new PageError(404, "No such file", `${tag.name} has no file named ${name}.`);
  const { did, cid } = artifact;
  try {
    const origin = await context.identity.pdsUrl(did);
    if (!origin) throw new Error(`${did} has no PDS`);
    const pds = new XrpcClient(origin, { name: "PDS", fetch: context.outbound.fetch });
    return relay(
      await pds.download("com.atproto.sync.getBlob", { did, cid }),
      "application/octet-stream",
      name,
    );
  } catch (error) {
    throw new PageError(502, "The uploader's PDS failed", describeError(error));
  }
}
