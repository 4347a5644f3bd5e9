// Checks what a protected branch asks of a pull request.
import { pipelineUri } from "@skein/atproto/names";
import { loadTeam } from "@skein/forge/access/collaborators";
import type { Team } from "@skein/forge/access/team";
import { notPassed } from "@skein/forge/ci/status";
import { describeError } from "@skein/runtime/errors";
import { spindleClient } from "../pipelines/spindle.ts";
import { protectedRefs } from "../push/rules.ts";
import type { Repo } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import { pullOf } from "./store.ts";
import type { KeptRound } from "./tables.ts";

/** Returns each requirement that the rounds have not met. */
export async function findBlockers(
  context: PullContext,
  repo: Repo,
  ref: string,
  rounds: KeptRound[],
): Promise<string[]> {
  if (!(repo.requiresCi || repo.requiresApproval) || !(await protectedRefs(repo)).has(ref))
    return [];
  const team = await loadTeam(context.db, repo);
  const blockers: string[] = [];
  for (const round of rounds) {
    const faults = [
      repo.requiresCi && (await ciFault(context, repo, round)),
      repo.requiresApproval && (await reviewFault(context, team, round)),
    ];
    const which = rounds.length > 1 ? `"${pullOf(round).title}": ` : "";
    for (const fault of faults) if (fault) blockers.push(which + fault);
  }
  return blockers;
}

async function ciFault(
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

/** An approval is of one round. A request for changes stands until its reviewer says otherwise. */
async function reviewFault(
  { db, identity }: Pick<PullContext, "db" | "identity">,
  team: Team,
  round: KeptRound,
): Promise<string | undefined> {
  const reviews = await db
    .selectFrom("reviews")
    .selectAll()
    .where("pull", "=", round.pull)
    .orderBy("rkey")
    .execute();
  const counted = reviews.filter(({ did }) =>
    team.allows(did, "pull.approve", { authorDid: round.authorDid }),
  );
  const latest = [...new Map(counted.map((review) => [review.did, review])).values()];
  const objection = latest.find(({ verdict }) => verdict === "requestChanges");
  if (objection) return `${await identity.displayName(objection.did)} has requested changes`;
  return latest.some(({ patch }) => patch === round.patch)
    ? undefined
    : "A maintainer other than the author must approve this round";
}
