// Checks what a branch asks of a pull request.
import { pipelineUri } from "@skein/atproto/names";
import { loadTeam } from "@skein/forge/access/collaborators";
import type { Team } from "@skein/forge/access/team";
import { notPassed } from "@skein/forge/ci/status";
import { describeError } from "@skein/runtime/errors";
import { spindleClient } from "../pipelines/spindle.ts";
import { protectedRefs } from "../push/rules.ts";
import type { Repo } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import { listRounds, pullOf, termsOf } from "./store.ts";
import type { KeptRound, Review } from "./tables.ts";

/** Returns each reason that the rounds cannot be merged into `ref`, apart from conflicts. */
export async function findBlockers(
  context: PullContext,
  repo: Repo,
  ref: string,
  rounds: KeptRound[],
): Promise<string[]> {
  const isGuarded =
    Boolean(repo.requiresCi || repo.requiresApproval) && (await protectedRefs(repo)).has(ref);
  const team = await loadTeam(context.db, repo);
  const blockers: string[] = [];
  for (const round of rounds) {
    const target = pullOf(round).target.branch;
    const faults =
      `refs/heads/${target}` === ref
        ? [
            isGuarded && repo.requiresCi && (await ciFault(context, repo, round)),
            isGuarded && repo.requiresApproval && (await reviewFault(context, team, round)),
          ]
        : [`Round ${round.number} was made for ${target}. Its author must resubmit it`];
    const which = rounds.length > 1 ? `"${pullOf(round).title}": ` : "";
    for (const fault of faults) if (fault) blockers.push(which + fault);
  }
  return blockers;
}

export async function ciFault(
  context: Pick<PullContext, "db" | "config" | "outbound" | "records">,
  repo: Repo,
  { run, pipeline: rkey, workflows }: KeptRound,
): Promise<string | undefined> {
  const needs = "CI must pass, and";
  if (run === "waiting") return `${needs} it waits for a maintainer's approval`;
  if (!rkey) return `${needs} no pull_request workflow ran`;
  const spindle = await spindleClient(context, repo);
  if (!spindle) return `${needs} the repository has no spindle`;
  try {
    const pipeline = pipelineUri({ knot: context.config.hostname, rkey });
    const answer = await spindle.query("dev.skein.spindle.getStatuses", { pipeline });
    const others = notPassed(JSON.parse(workflows) as string[], answer.workflows);
    return others.length > 0 ? `${needs} these have not passed: ${others.join(", ")}` : undefined;
  } catch (error) {
    return `${needs} the spindle did not say: ${describeError(error)}`;
  }
}

/** An approval is of one round, for one target. */
async function reviewFault(
  context: Pick<PullContext, "db" | "identity">,
  team: Team,
  round: KeptRound,
): Promise<string | undefined> {
  const objection = await objectionTo(context, team, round);
  if (objection) return objection;
  const { target, sha = null } = termsOf(round);
  const ofPatch = (await latestReviews(context, team, round)).filter(
    ({ patch }) => patch === round.patch,
  );
  const twins = await listRounds(context.db, round, { pull: round.pull, patch: round.patch });
  const isUnambiguous = twins.length === 1 && !round.target;
  if (
    ofPatch.some((each) =>
      each.target ? each.target === target && each.sha === sha : isUnambiguous,
    )
  )
    return undefined;
  const forTarget = ofPatch.length > 0 ? ` for ${target}` : "";
  return `A maintainer other than the author must approve this round${forTarget}`;
}

/** A request for changes stands until its reviewer says otherwise. */
export async function objectionTo(
  context: Pick<PullContext, "db" | "identity">,
  team: Team,
  round: KeptRound,
): Promise<string | undefined> {
  const reviews = await latestReviews(context, team, round);
  const objection = reviews.find(({ verdict }) => verdict === "requestChanges");
  return objection && `${await context.identity.displayName(objection.did)} has requested changes`;
}

async function latestReviews(
  { db }: Pick<PullContext, "db">,
  team: Team,
  { pull, authorDid }: KeptRound,
): Promise<Review[]> {
  const reviews = await db
    .selectFrom("reviews")
    .selectAll()
    .where("pull", "=", pull)
    .orderBy("rkey")
    .execute();
  const counted = reviews.filter(({ did }) => team.allows(did, "pull.approve", { authorDid }));
  return [...new Map(counted.map((review) => [review.did, review])).values()];
}
