import { openMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { personOf } from "../../people/names.tsx";
import { sourceUri } from "../../records/table.ts";
import { nextCursor, pagingArgument, repoArgument } from "../../repos/arguments.ts";
import type { CodeContext } from "../context.ts";
import { ARTIFACT_COLLECTION, findArtifacts } from "./store.ts";

/** Only public repositories have files on their tags, so this takes no token. */
export const artifactQueries: XrpcMethod<CodeContext>[] = [
  openMethod("dev.skein.appview.listArtifacts", async (context: CodeContext, { input }) => {
    const paging = pagingArgument(input);
    const repo = await repoArgument(context, input.repo, undefined);
    const tags = input.tag ? [{ hash: input.tag }] : undefined;
    const rows = await findArtifacts(context.db, repo, { tags, paging });
    const artifacts = rows.map(async ({ did, rkey, name, tag, size, cid }) => ({
      name,
      tag,
      size,
      cid,
      uri: sourceUri(ARTIFACT_COLLECTION, { did, rkey }),
      uploader: await personOf(context, did),
    }));
    return { artifacts: await Promise.all(artifacts), cursor: nextCursor(paging, rows) };
  }),
];
