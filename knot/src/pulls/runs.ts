// A round's workflows.
import { repoUri } from "@skein/atproto/names";
import { listMaintainers } from "@skein/forge/access/collaborators";
import { headRef } from "@skein/git/refs";
import type { Pipeline, TriggerExtras } from "@skein/lexicons/types";
import { describeError, UserError } from "@skein/runtime/errors";
import type { PullAction } from "@skein/workflow/sections/rules";
import type { Transaction } from "kysely";
import type { KnotContext } from "../context.ts";
import type { KnotTables } from "../database.ts";
import { type Compiled, eventNameOf, eventOf, judge } from "../pipelines/compile.ts";
import { spindleAsker, spindleClient } from "../pipelines/spindle.ts";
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
  const { db, events } = context;
  const { authorDid } = round;
  const isMaintainers = (await listMaintainers(db, repo)).includes(authorDid);
  const action = round.number === 0 ? "opened" : "synchronize";
  const pipeline = await pullPipeline(context, repo, round, action, authorDid);
  if (!pipeline) return async () => ({ run: "none" });

  const waits: RecordRun = async () => ({ run: "waiting" });
  const isLatest =
    (await listRounds(db, repo, { pull: round.pull })).at(-1)?.number === round.number;
  if (!approverDid && !(isMaintainers && isLatest)) return waits;
  try {
    await prepareRun(context, repo, round, pipeline, approverDid ?? authorDid);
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
    pipeline: (await events.append(tx, eventNameOf(pipeline), pipeline)).rkey,
    workflows: JSON.stringify(names),
  });
}

/**
 * The pipeline for what `actorDid` did to a pull, on the round's last commit. Nothing, if no
 * workflow runs and none has errors.
 */
export async function pullPipeline(
  context: KnotContext,
  repo: Repo,
  round: BuiltRound,
  action: PullAction,
  actorDid: string,
): Promise<Compiled["pipeline"]> {
  const { db, config } = context;
  const { source, target } = pullOf(round);
  const { authorDid, head: commit } = round;
  const isMaintainers = (await listMaintainers(db, repo)).includes(authorDid);
  const isTrusted = isMaintainers && source !== undefined && !source.repo;
  const trigger = { kind: "pull_request" as const, ref: `refs/heads/${target.branch}`, action };
  const verdicts = await judge(
    repo,
    commit,
    trigger,
    { before: round.base },
    spindleAsker(context, repo),
  );
  const details = {
    kind: trigger.kind,
    pullRequest: {
      // Scripts know a round by this word.
      action: action === "opened" || action === "synchronize" ? "create" : action,
      type: action,
      sourceBranch: source?.branch ?? "",
      targetBranch: target.branch,
      sourceSha: commit,
      pull: round.pull,
    },
    // This is what keeps secrets from the run.
    sourceRepo: isTrusted ? undefined : (source?.repo ?? repoUri(repo)),
  };
  if (!verdicts.some(({ runs, errors }) => runs || errors.length > 0)) return undefined;
  const defaultRef = await headRef(repo.folder);
  return eventOf(
    { knot: config.hostname, repo, commit, defaultRef, details, pusherDid: actorDid },
    verdicts,
  );
}

/** Throws a `UserError` if the pipeline cannot start safely, or with all its files. */
export async function prepareRun(
  context: KnotContext,
  repo: Repo,
  round: BuiltRound,
  { triggerMetadata }: Pipeline,
  maintainer: string,
): Promise<void> {
  if ((triggerMetadata as TriggerExtras).sourceRepo) await checkSpindle(context, repo);
  await adoptRoundObjects(context, repo, round, maintainer);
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
