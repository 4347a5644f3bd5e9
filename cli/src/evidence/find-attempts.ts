import type { XrpcClient } from "@skein/atproto/xrpc/client";
import type { AttemptReport } from "@skein/forge/ci/model";
import { isMeant } from "@skein/forge/ci/workflow-names";
import { gitOrNothing } from "@skein/git/run";
import { z } from "zod";
import type { Context } from "../command/context.ts";
import { CliError } from "../errors.ts";
import { identifier, repoFlag } from "../fields.ts";

/** A source is the spindle to ask about one repository's results. */
export interface Source {
  spindle: XrpcClient;
  /** This is the repository's AT-URI. */
  repo: string;
}

export const attemptChoice = {
  commit: identifier
    .optional()
    .describe("a commit's id, or a name that this clone knows (default: the latest run's)"),
  workflow: z.string().optional().meta({ description: "only this workflow", short: "w" }),
  run: identifier.optional().describe("one attempt, by its id from `skein ci runs`"),
  repo: repoFlag,
};

export async function sourceOf(context: Context, named: string | undefined): Promise<Source> {
  const forge = await context.forge();
  const repo = await forge.repo(named);
  return { spindle: await forge.spindle(repo), repo: repo.uri };
}

export async function findCommit(
  { spindle, repo }: Source,
  name: string | undefined,
): Promise<string> {
  if (name && /^([\da-f]{40}|[\da-f]{64})$/.test(name)) return name;
  const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`];
  const local = name && (await gitOrNothing(args, { asUser: true }))?.trim();
  if (local) return local;
  const { runs } = await spindle.query("dev.skein.ci.listRuns", { repo, limit: name ? 100 : 1 });
  const found = runs.find(
    ({ commit, ref }) => !name || commit.startsWith(name) || ref === `refs/heads/${name}`,
  );
  if (found) return found.commit;
  throw new CliError(
    "NotFound",
    name ? `no recent run is of ${name}` : "the repository has no runs",
  );
}

/** Gives the attempt that was named, or else the latest attempt at each of a commit's workflows. */
export async function findAttempts(
  source: Source,
  choice: { commit?: string; workflow?: string; run?: string },
): Promise<AttemptReport[]> {
  const { spindle, repo } = source;
  if (choice.run)
    return [(await spindle.query("dev.skein.ci.getRun", { repo, run: choice.run })).run];
  const commit = await findCommit(source, choice.commit);
  const { runs, latest } = await spindle.query("dev.skein.ci.getCommit", { repo, commit });
  const wanted = choice.workflow;
  const counted = runs.filter(({ id }) => latest.includes(id));
  const chosen = counted.filter(({ workflow }) => !wanted || isMeant(workflow, wanted));
  if (chosen.length > 0) return chosen;
  const choices = counted.map(({ workflow }) => workflow).join(", ");
  throw new CliError(
    "NotFound",
    `${commit.slice(0, 7)} has no run${choices && ` of ${wanted}; it has ${choices}`}`,
  );
}
