import { z } from "zod";
import type { Context } from "../command/context.ts";
import { untrusted } from "../output/clean.ts";
import { sourceOf } from "./find-attempts.ts";

export const plansShape = z
  .array(z.object({ workflow: untrusted, plan: z.string(), reason: untrusted }))
  .describe("whether each workflow was run, reused, resumed or skipped, and why");

/** Gives no plans if the spindle is away, keeps no evidence, or does not show it to this account. */
export async function plansOf(
  context: Context,
  path: string,
  { uri: pipeline, sha: commit }: { uri: string; sha: string },
): Promise<z.output<typeof plansShape>> {
  const { runs, latest, skipped } = await sourceOf(context, path)
    .then(({ spindle, repo }) =>
      spindle.query("dev.skein.ci.getCommit", { repo, commit, pipeline }),
    )
    .catch(() => ({ runs: [], latest: [] as string[], skipped: [] }));
  return [...runs.filter(({ id }) => latest.includes(id)).reverse(), ...skipped].flatMap(
    ({ workflow, plan, reason }) => (plan && reason ? { workflow, plan, reason } : []),
  );
}
