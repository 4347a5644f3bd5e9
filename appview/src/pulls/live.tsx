// Keeps the merge panel of an open page up to date.
import { createHash } from "node:crypto";
import type { PullDetails } from "@skein/forge/pulls/views";
import { pause } from "@skein/runtime/async/backoff";
import { selectRows } from "@skein/runtime/database/rows";
import type { RequestHandler } from "express";
import { listPipelines } from "../ci/queries.ts";
import { type Person, personOf } from "../people/names.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { LiveStream } from "../web/live-stream.ts";
import { queryText } from "../web/paging.tsx";
import type { PullContext } from "./context.ts";
import { detailsOf } from "./details.ts";
import { infoOf, pullOfPage, repoWithPulls, roundOfPage } from "./lookup.ts";
import { MergeStatus, StateBadge } from "./merge-panel.tsx";
import type { PullParams } from "./on-pull.ts";
import type { PullView } from "./queries.ts";

/** Any repository's news wakes every open page. */
const LEAST_GAP_MS = 750;
/** The knot hears of a record a moment after the appview does, so it is asked once more. */
const SETTLE_MS = 2500;
const FAULT_RETRY_MS = 10_000;
const RECENT_PIPELINES = 20;

export function autoMergerOf(
  context: Pick<PullContext, "identity">,
  { check }: PullDetails,
): Promise<Person> | undefined {
  return check?.autoMerge && personOf(context, check.autoMerge.mergerDid);
}

/** Sums up, from the index alone, all that the panel depends on. A merge check costs far more. */
export async function versionOf(
  context: PullContext,
  repo: RepoView,
  view: PullView,
): Promise<string> {
  const { db } = context;
  const pipelines = await listPipelines(db, repo, { limit: RECENT_PIPELINES });
  const parts = [
    await infoOf(context, repo, view),
    await selectRows(db, "pullActivity", { repo: repo.uri }),
    await selectRows(db, "pullActivity", { repo: view.sourceRepo }),
    pipelines.map(({ rkey, status }) => [rkey, status]),
  ];
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 16);
}

/** The stream stays with the page's own round, so a button never comes to merge one that was not read. */
export function liveMergeStatus(context: PullContext): RequestHandler<PullParams> {
  return async (request, response) => {
    const load = async (): Promise<{ repo: RepoView; view: PullView }> => {
      const repo = await repoWithPulls(context, request.params);
      return { repo, view: await pullOfPage(context, repo, request.params.number) };
    };
    const first = await load();
    const asked = Number(queryText(request, "round"));
    const round = roundOfPage(await infoOf(context, first.repo, first.view), asked);
    const stream = new LiveStream(response);
    let shown = queryText(request, "version");
    let againMs: number | undefined = SETTLE_MS;
    let dueAt = Date.now() + SETTLE_MS;
    while (!stream.signal.aborted) {
      const wakeups = [context.pullsChanged, context.pipelinesChanged].map((wakeup) => ({
        wakeup,
        seen: wakeup.generation,
      }));
      const found = await load().catch(() => undefined);
      if (!found) return stream.finish();
      const { repo, view } = found;
      const version = await versionOf(context, repo, view);
      if (version !== shown || (againMs !== undefined && Date.now() >= dueAt)) {
        const details = await detailsOf(context, repo, view);
        const page = { repo, details, round, href: `${repo.href}/pulls/${view.number}` };
        const autoMerger = await autoMergerOf(context, details);
        await stream.replace("merge-status", <MergeStatus {...page} autoMerger={autoMerger} />);
        await stream.replace("pull-state", <StateBadge details={details} />);
        const isUnsure = details.knotFault ?? details.sourceState?.state === "unknown";
        againMs = version !== shown ? SETTLE_MS : isUnsure ? FAULT_RETRY_MS : undefined;
        dueAt = Date.now() + (againMs ?? 0);
        shown = version;
      }
      await pause(LEAST_GAP_MS, stream.signal);
      const woken = new AbortController();
      const signal = AbortSignal.any([stream.signal, woken.signal]);
      const timeoutMs = againMs === undefined ? undefined : Math.max(0, dueAt - Date.now());
      await Promise.race(wakeups.map(({ wakeup, seen }) => wakeup.wait(seen, signal, timeoutMs)));
      woken.abort();
    }
  };
}
