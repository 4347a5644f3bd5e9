// Decides whether a round's workflows start, and builds their pipeline.
import { repoUri } from "@skein/atproto/names";
import { loadTeam } from "@skein/forge/access/collaborators";
import type { Team } from "@skein/forge/access/team";
import { headRef } from "@skein/git/refs";
import type { Pipeline, TriggerExtras } from "@skein/lexicons/types";
import { describeError, UserError } from "@skein/runtime/errors";
import type { PullAction } from "@skein/workflow/sections/rules";
import type { Transaction } from "kysely";
import type { CoreTables } from "../core/tables.ts";
import { evaluateWorkflows } from "../pipelines/evaluate.ts";
import { eventNameOf, eventOf, type PipelineEvent } from "../pipelines/event.ts";
import { spindleAsker, spindleClient } from "../pipelines/spindle.ts";
import type { Repo } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import { adoptRoundObjects } from "./lfs.ts";
import { type BuiltRound, listRounds, pullOf } from "./store.ts";
import type { KeptRound, PullTables } from "./tables.ts";

/** Announces the pipeline, if it is to start, and gives what to note of the round. */
type RecordRun = (tx: Transaction<CoreTables & PullTables>) => Promise<Partial<KeptRound>>;

/** A maintainer's latest round starts by itself. Any other waits for `approverDid`. */
export async function planRun(
  context: PullContext,
  repo: Repo,
  round: BuiltRound,
  approverDid?: string,
  knownTeam?: Team,
): Promise<RecordRun> {
  const { db, events } = context;
  const { authorDid } = round;
  const team = knownTeam ?? (await loadTeam(db, repo));
  const action = round.number === 0 ? "opened" : "synchronize";
  const pipeline = await pullPipeline(context, repo, team, round, action, authorDid);
  if (!pipeline) return async () => ({ run: "none" });

  const waits: RecordRun = async () => ({ run: "waiting" });
  const isLatest =
    (await listRounds(db, repo, { pull: round.pull })).at(-1)?.number === round.number;
  if (!approverDid && !(team.allows(authorDid, "ci.approve") && isLatest)) return waits;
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
 * Returns the pipeline for what `actorDid` did to a pull, on the round's last commit, or nothing if no
 * workflow runs and none has errors.
 */
export async function pullPipeline(
  context: Pick<PullContext, "db" | "config" | "outbound" | "records">,
  repo: Repo,
  team: Team,
  round: BuiltRound,
  action: PullAction,
  actorDid: string,
): Promise<PipelineEvent | undefined> {
  const { config } = context;
  const { source, target } = pullOf(round);
  const { authorDid, head: commit } = round;
  const isTrusted = team.allows(authorDid, "repo.push") && source !== undefined && !source.repo;
  const trigger = { kind: "pull_request" as const, ref: `refs/heads/${target.branch}`, action };
  const workflows = await evaluateWorkflows(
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
  if (!workflows.some(({ runs, errors }) => runs || errors.length > 0)) return undefined;
  const defaultRef = await headRef(repo.folder);
  return eventOf(
    { knot: config.hostname, repo, commit, defaultRef, details, pusherDid: actorDid },
    workflows,
  );
}

/** Throws a `UserError` if the pipeline cannot start safely, or with all its files. */
export async function prepareRun(
  context: PullContext,
  repo: Repo,
  round: BuiltRound,
  { triggerMetadata }: Pipeline,
  maintainer: string,
): Promise<void> {
  if ((triggerMetadata as TriggerExtras).sourceRepo) await checkSpindle(context, repo);
  await adoptRoundObjects(context, repo, round, maintainer);
}

/** Tangled's spindle gives every run the secrets. */
async function checkSpindle(
  context: Pick<PullContext, "db" | "config" | "outbound" | "records">,
  repo: Repo,
): Promise<void> {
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
