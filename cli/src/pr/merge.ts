import type { Session } from "@skein/atproto/session";
import {
  deleteSourceBranch,
  hasToWait,
  mergeFault,
  mergePull,
  setAutoMerge,
} from "@skein/forge/pulls/merge";
import { pullsToMerge, roundOf } from "@skein/forge/pulls/views";
import { MERGE_METHODS, type MergeMethod } from "@skein/git/merge-methods";
import { describeError } from "@skein/runtime/errors";
import { z } from "zod";
import { defineChange, type Plan } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { repoFor } from "../forge/repo.ts";
import {
  addressOf,
  findPull,
  type FoundPull,
  latestPatch,
  requireOpen,
  target,
} from "../threads/find-pull.ts";
import { addressShape } from "../threads/thread.ts";

const output = z.object({
  ...addressShape,
  commit: z.string().optional(),
  merged: z.array(z.int()),
  changedNothing: z.boolean().optional().describe("the target had these changes already"),
  autoMerge: z.boolean().optional().describe("whether it now waits to be merged when ready"),
});

export const merge = defineChange({
  name: "pr merge",
  summary: "merge a pull request, and those under it in a stack",
  destructive: true,
  args: ["pr"],
  input: {
    ...target,
    squash: z.boolean().optional().meta({ description: "make one commit of it", short: "s" }),
    rebase: z.boolean().optional().meta({
      description: "apply each commit (the default, where the repository allows it)",
      short: "r",
    }),
    merge: z.boolean().optional().meta({ description: "make a merge commit", short: "m" }),
    auto: z.boolean().optional().describe("merge it once the branch's requirements are met"),
    disableAuto: z.boolean().optional().describe("take that back"),
    deleteBranch: z
      .boolean()
      .optional()
      .meta({ description: "then delete its branch on the knot", short: "d" }),
    round: z
      .int()
      .min(0)
      .optional()
      .describe("merge this round even if its branch has moved, unless there is a later round"),
  },
  output: output.shape,
  async plan({ auto, disableAuto, deleteBranch, ...input }, context) {
    const [asked, another] = MERGE_METHODS.filter((each) => input[each]);
    if (another) throw new CliError("InvalidInput", "give one of --rebase, --squash and --merge");
    if (disableAuto && (auto || asked || deleteBranch))
      throw new CliError("InvalidInput", "--disable-auto goes with no way of merging");
    const found = await findPull(await context.forge(), input.pr, input.repo);
    const { forge, session } = await repoFor(context, found.repo, "pull.merge");
    const { pull, check, name } = found;
    const round = roundOf(pull).number;
    requireOpen(found);
    if (disableAuto) return planAutoMerge(session, found, false);
    if ((input.round ?? round) !== round)
      throw new CliError("Conflict", `${name} is now at round ${round}`);

    const { method, obstacles } = judgeMethod(found, asked);
    const isDraft = pullsToMerge(found).some((each) => each.isDraft);
    const blockers = check?.blockers ?? [];
    const waits = auto && hasToWait(found);
    // Only the latest commits are merged when ready, so naming a round does not excuse a moved branch.
    const fault = waits
      ? mergeFault({ ...found, pull: { ...pull, isDraft: false }, stack: [] })
      : mergeFault(found, input.round);
    if (fault)
      throw new CliError("Conflict", fault, {
        hint: waits || isDraft ? undefined : `To name the round, add --round ${round}.`,
      });
    if (!waits) obstacles.push(...blockers);
    if (obstacles.length > 0)
      throw new CliError("Conflict", `${name} cannot be merged: ${obstacles.join("; ")}`, {
        details: { ...check },
      });
    if (waits && deleteBranch)
      throw new CliError("InvalidInput", "--delete-branch cannot wait, and this merge has to");
    if (waits) return planAutoMerge(session, found, true, method);
    return {
      action: `merge round ${round} of ${name} into ${pull.target.branch}`,
      details: {
        method,
        pulls: pullsToMerge(found).map(({ number }) => number),
        closes: found.closes,
      },
      async apply() {
        const { merged, ...result } = await mergePull(session, found, {
          method,
          round: input.round,
          readPatch: (each) => latestPatch(forge, found.repo, each),
        });
        if (deleteBranch)
          await deleteSourceBranch(session, pull).catch((error: unknown) =>
            context.note(`The branch is not deleted: ${describeError(error)}`),
          );
        return { ...addressOf(pull), ...result, merged: merged.map(({ number }) => number) };
      },
    };
  },
  text({ number, merged, commit, changedNothing, autoMerge }) {
    if (autoMerge !== undefined)
      return `!${number} will ${autoMerge ? "" : "not "}be merged when it is ready.`;
    const names = merged.map((each) => `!${each}`).join(", ");
    if (changedNothing) return `Marked ${names} as merged. The target had these changes already.`;
    return `Merged ${names}${commit ? ` as ${commit.slice(0, 7)}` : ""}.`;
  },
});

/** An older knot lists no methods, and its conflicts stand for each. */
function judgeMethod(
  { check, repo }: FoundPull,
  asked: MergeMethod | undefined,
): { method: MergeMethod | undefined; obstacles: string[] } {
  const allowed = check?.methods;
  const chosen = allowed?.find(({ method }) => method === (asked ?? method));
  if (allowed?.length && !chosen)
    throw new CliError("Conflict", `${repo} does not allow --${asked}`, {
      hint: `It allows ${allowed.map(({ method }) => `--${method}`).join(" and ")}.`,
    });
  const conflicts = (chosen ?? check)?.conflicts ?? [];
  const obstacles = conflicts.map((path) => `${path} conflicts`);
  if (chosen?.fault) obstacles.push(chosen.fault);
  const other = allowed?.find((each) => each.conflicts.length === 0 && !each.fault);
  if (obstacles.length > 0 && other) obstacles.push(`--${other.method} would work`);
  return { method: chosen?.method ?? asked, obstacles };
}

function planAutoMerge(
  session: Session,
  found: FoundPull,
  isOn: boolean,
  method?: MergeMethod,
): Plan<z.output<typeof output>> {
  const { pull, name } = found;
  return {
    action: isOn
      ? `merge round ${roundOf(pull).number} of ${name} into ${pull.target.branch} when it is ready`
      : `no longer merge ${name} when it is ready`,
    details: { method },
    isHarmless: !isOn,
    async apply() {
      await setAutoMerge(session, found, isOn, method);
      return { ...addressOf(pull), merged: [], autoMerge: isOn };
    },
  };
}
