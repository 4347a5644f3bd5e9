import type { PipelineId } from "@skein/atproto/names";
import { type Frame, timeOfCursor } from "@skein/runtime/events/frame";
import type { Transaction } from "kysely";
import type { AppviewContext } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import { isSettled, listPipelines } from "../pipelines/queries.ts";
import { findRepo } from "../repos/store.ts";
import { queueDeliveries } from "../webhooks/queue.ts";
import { notify } from "./notify.ts";

const LOOK_BACK = 100;

/** Tells the owner and the hooks of each workflow that has ended. Call it when a pipeline or a status has been stored. */
export async function announceResults(
  context: AppviewContext,
  tx: Transaction<AppviewTables>,
  { knot, rkey }: PipelineId,
  frame: Frame,
): Promise<void> {
  const row = await tx
    .selectFrom("pipelines")
    .select(["ownerDid", "repoRkey"])
    .where((where) => where.and({ knot, rkey }))
    .executeTakeFirst();
  const repo = row && (await findRepo(tx, { ownerDid: row.ownerDid, rkey: row.repoRkey }));
  const [pipeline] = repo ? await listPipelines(tx, repo, { rkey, limit: 1 }) : [];
  if (!repo || !pipeline) return;
  const failed = (status: string | undefined): boolean =>
    status === "failed" || status === "timeout";

  for (const { name, status, run } of pipeline.workflows) {
    if (!run || !isSettled({ status })) continue;
    const href = `/${repo.ownerDid}/${repo.name}/pipelines/${rkey}/workflow/${encodeURIComponent(name)}`;
    const cause = `${knot}/${rkey}/${name}@${run.finishedAt}`;
    const at = run.finishedAt ? new Date(run.finishedAt) : timeOfCursor(frame.cursor);
    const fields = {
      action: status,
      pipeline: {
        id: rkey,
        workflow: name,
        status,
        ref: pipeline.ref,
        sha: pipeline.sha,
        html_url: context.config.publicUrl + href,
      },
    };
    await queueDeliveries(context, tx, repo, {
      topic: "pipeline",
      name: `pipeline:${status}`,
      cause,
      at,
      fields,
    });

    const news = {
      cause,
      actor: "",
      href,
      createdAt: at.toISOString(),
      title: `${name} on ${pipeline.ref.replace(/^refs\/\w+\//, "")} in ${repo.name}`,
    };
    if (failed(status)) await notify(context, tx, "ciFailed", [repo.ownerDid], news);
    if (status !== "success") continue;
    const earlier = (await listPipelines(tx, repo, { before: rkey, limit: LOOK_BACK })).filter(
      ({ ref }) => ref === pipeline.ref,
    );
    const last = earlier
      .flatMap(({ workflows }) => workflows)
      .find((each) => each.name === name && (each.status === "success" || failed(each.status)));
    if (failed(last?.status)) await notify(context, tx, "ciFixed", [repo.ownerDid], news);
  }
}
