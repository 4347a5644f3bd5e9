import { openMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { ARTIFACT_COLLECTION, findArtifacts } from "../code/artifacts/store.ts";
import type { AppviewContext } from "../context.ts";
import { recordUri } from "../ingest/record-table.ts";
import { personOf } from "../people/names.tsx";
import { nextCursor, pagingArgument, repoArgument } from "./arguments.ts";

/** Only public repositories have files on their tags, so this takes no token. */
export const artifactQueries: XrpcMethod<AppviewContext>[] = [
  openMethod("dev.skein.appview.listArtifacts", async (context: AppviewContext, { input }) => {
    const paging = pagingArgument(input);
    const repo = await repoArgument(context, input.repo, undefined);
    const tags = input.tag ? [{ hash: input.tag }] : undefined;
    const rows = await findArtifacts(context.db, repo, { tags, paging });
    const artifacts = rows.map(async ({ did, rkey, name, tag, size, cid }) => ({
      name,
      tag,
      size,
      cid,
      uri: recordUri(ARTIFACT_COLLECTION, { did, rkey }),
      uploader: await personOf(context, did),
    }));
    return { artifacts: await Promise.all(artifacts), cursor: nextCursor(paging, rows) };
  }),
];
