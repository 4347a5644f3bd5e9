import { Download } from "@skein/atproto/xrpc/download";
import { invalidRequest } from "@skein/atproto/xrpc/error";
import { openMethod, viewerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import type { PullInfo } from "@skein/forge/pulls/views";
import {
  asXrpc,
  nextCursor,
  optionalAccount,
  pagingArgument,
  repoArgument,
} from "../repos/arguments.ts";
import type { RepoView } from "../repos/lookup.ts";
import type { PullContext } from "./context.ts";
import { detailsOf } from "./details.ts";
import { interdiffOf, patchOfRound } from "./knot.ts";
import { infoOf, pullOfPage, roundOfPage } from "./lookup.ts";
import { listPulls, type PullView } from "./queries.ts";

type Named = { repo: string; number: number };

/** Only public repositories have pull requests, so a token changes nothing. */
export const pullQueries: XrpcMethod<PullContext>[] = [
  openMethod("dev.skein.appview.listPulls", async (context: PullContext, { input }) => {
    const repo = await repoArgument(context, input.repo, undefined);
    const paging = pagingArgument(input);
    const { state, query, label, sourceBranch, uri } = input;
    const authorDid = await optionalAccount(context, input.author);
    const assigneeDid = await optionalAccount(context, input.assignee);
    const pulls = await listPulls(context, repo, {
      ...paging,
      state,
      query,
      label,
      sourceBranch,
      uri,
      authorDid,
      assigneeDid,
      reviewerDid: await optionalAccount(context, input.reviewer),
    });
    return {
      pulls: await Promise.all(pulls.map((pull) => infoOf(context, repo, pull))),
      cursor: nextCursor(paging, pulls),
    };
  }),
  openMethod("dev.skein.appview.getPull", (context: PullContext, { input }) =>
    onPull(context, input, (repo, _pull, view) => detailsOf(context, repo, view)),
  ),
  viewerMethod("dev.skein.appview.getPullPatch", (context: PullContext, { input }) =>
    onPull(context, input, async (_repo, pull) =>
      asText(await patchOfRound(context, pull, roundOfPage(pull, input.round))),
    ),
  ),
  viewerMethod("dev.skein.appview.getPullInterdiff", (context: PullContext, { input }) =>
    onPull(context, input, async (repo, pull) => {
      const to = roundOfPage(pull, input.to);
      if (to.number === 0 && input.from === undefined)
        throw invalidRequest("round 0 has no round before it");
      return asText(
        await interdiffOf(context, repo, pull, roundOfPage(pull, input.from ?? to.number - 1), to),
      );
    }),
  ),
];

async function onPull<Answer>(
  context: PullContext,
  input: Named,
  answer: (repo: RepoView, pull: PullInfo, view: PullView) => Promise<Answer>,
): Promise<Answer> {
  const repo = await repoArgument(context, input.repo, undefined);
  const found = pullOfPage(context, repo, String(input.number));
  return asXrpc(
    "PullNotFound",
    found.then(async (view) => answer(repo, await infoOf(context, repo, view), view)),
  );
}

export function asText(diff: Buffer): Download {
  return new Download([diff], { type: "text/plain; charset=utf-8" });
}
