// A round's workflows.
import { repoUri } from "@skein/atproto/names";
import { listMaintainers } from "@skein/atproto/records/collaborators";
import { headRef } from "@skein/git/refs";
import { describeError, UserError } from "@skein/runtime/errors";
import type { Transaction } from "kysely";
import type { KnotContext } from "../context.ts";
import type { KnotTables } from "../database.ts";
import { judge, pipelineOf } from "../pipelines/compile.ts";
import { spindleClient } from "../pipelines/spindle.ts";
import type { Repo } from "../repos/store.ts";
import { adoptRoundObjects } from "./lfs.ts";
import { type BuiltRound, listRounds, pullOf } from "./store.ts";
import type { KeptRound } from "./tables.ts";

/** Announces the pipeline, if it is to start, and gives what to note of the round. */
type RecordRun = (tx: Transaction<KnotTables>) => Promise<Partial<KeptRound>>;

/** A maintainer's latest round starts by itself. Any other waits for `approverDid`. */
export async function planRun(
  context: KnotContext,
  repo: Repo,
  round: BuiltRound,
  approverDid?: string,
): Promise<RecordRun> {
  const { db, config, events } = context;
  const { source, target } = pullOf(round);
  const { authorDid, head: commit } = round;
  const isMaintainers = (await listMaintainers(db, repo)).includes(authorDid);
  const isTrusted = isMaintainers && source !== undefined && !source.repo;
  const trigger = { kind: "pull_request" as const, ref: `refs/heads/${target.branch}` };
  const verdicts = await judge(repo, commit, trigger, { before: round.base });
  const details = {
    kind: trigger.kind,
    pullRequest: {
      action: "create",
      sourceBranch: source?.branch ?? "",
      targetBranch: target.branch,
      sourceSha: commit,
      pull: round.pull,
    },
    // This is what keeps secrets from the run.
    sourceRepo: isTrusted ? undefined : (source?.repo ?? repoUri(repo)),
  };
  const defaultRef = await headRef(repo.folder);
  const pipeline = await pipelineOf(
    { knot: config.hostname, repo, commit, defaultRef, details, pusherDid: authorDid },
    verdicts,
  );
  if (!pipeline) return async () => ({ run: "none" });

  const waits: RecordRun = async () => ({ run: "waiting" });
  const isLatest =
    (await listRounds(db, repo, { pull: round.pull })).at(-1)?.number === round.number;
  if (!approverDid && !(isMaintainers && isLatest)) return waits;
  try {
    if (!isTrusted) await checkSpindle(context, repo);
    await adoptRoundObjects(context, repo, round, approverDid ?? authorDid);
  } catch (error) {
    if (approverDid || !(error instanceof UserError)) throw error;
    return waits;
  }
  const names = [
    ...pipeline.workflows.map(({ name }) => name),
    ...(pipeline.brokenWorkflows ?? []),
  ];
  return async (tx) => ({
    run: "started",
    pipeline: (await events.append(tx, "sh.tangled.pipeline", pipeline)).rkey,
    workflows: JSON.stringify(names),
  });
}

/** Tangled's spindle gives every run the secrets. */
async function checkSpindle(context: KnotContext, repo: Repo): Promise<void> {
  const spindle = await spindleClient(context, repo);
  if (!spindle)
    throw new UserError("this repository has no spindle, so its workflows will not run");
  await spindle
    .query("dev.skein.spindle.getAdmission", { did: repo.ownerDid })
    .catch((error: unknown) => {
      throw new UserError(
        `cannot tell that the spindle would keep secrets from this run: ${describeError(error)}`,
      );
    });
}
