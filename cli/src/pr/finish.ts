import { approveRun, deleteSourceBranch, mergePull, setPullState } from "@skein/forge/pulls/merge";
import { pullsToMerge, roundOf } from "@skein/forge/pulls/views";
import { describeError } from "@skein/runtime/errors";
import { z } from "zod";
import { type Command, defineChange } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { repoFor, requireRight } from "../forge/repo.ts";
import { addressOf, downloadPatch, findPull, target } from "../threads/find-pull.ts";
import { addressShape, postOf, reasonFlag } from "../threads/thread.ts";

export const merge = defineChange({
  name: "pr merge",
  summary: "merge a pull request, and those under it in a stack",
  destructive: true,
  args: ["pr"],
  input: {
    ...target,
    squash: z.boolean().optional().meta({ description: "make one commit of it", short: "s" }),
    rebase: z
      .boolean()
      .optional()
      .meta({ description: "apply each commit, as is the default", short: "r" }),
    deleteBranch: z
      .boolean()
      .optional()
      .meta({ description: "then delete its branch on the knot", short: "d" }),
    round: z.int().min(0).optional().describe("refuse unless this is still the latest round"),
  },
  output: { ...addressShape, commit: z.string().optional(), merged: z.array(z.int()) },
  async plan({ squash, rebase, deleteBranch, ...input }, context) {
    if (squash && rebase) throw new CliError("InvalidInput", "give --squash or --rebase, not both");
    const found = await findPull(await context.forge(), input.pr, input.repo);
    const { forge, session } = await repoFor(context, found.repo, "pull.merge");
    const { pull, check, name } = found;
    const round = roundOf(pull).number;
    if (pull.state !== "open") throw new CliError("Conflict", `${name} is ${pull.state}`);
    if ((input.round ?? round) !== round)
      throw new CliError("Conflict", `${name} is now at round ${round}`);
    const obstacles = [
      ...(check?.conflicts ?? []).map((path) => `${path} conflicts`),
      ...(check?.blockers ?? []),
    ];
    if (obstacles.length > 0)
      throw new CliError("Conflict", `${name} cannot be merged: ${obstacles.join("; ")}`, {
        details: { ...check },
      });
    return {
      action: `merge round ${round} of ${name} into ${pull.target.branch}`,
      details: { pulls: pullsToMerge(found).map(({ number }) => number), closes: found.closes },
      async apply() {
        const { commit, merged } = await mergePull(session, found, {
          squash,
          readPatch: (each) =>
            downloadPatch(forge, "dev.skein.appview.getPullPatch", {
              repo: found.repo,
              number: each.number,
              round: roundOf(each).number,
            }),
        });
        if (deleteBranch)
          await deleteSourceBranch(session, pull).catch((error: unknown) =>
            context.note(`The branch is not deleted: ${describeError(error)}`),
          );
        return { ...addressOf(pull), commit, merged: merged.map(({ number }) => number) };
      },
    };
  },
  text: ({ merged, commit }) =>
    `Merged ${merged.join(", ")}${commit ? ` as ${commit.slice(0, 7)}` : ""}.`,
});

function stateCommand(verb: "close" | "reopen", state: "closed" | "open"): Command {
  return defineChange({
    name: `pr ${verb}`,
    summary: `${verb} a pull request`,
    args: ["pr"],
    input: {
      ...target,
      comment: reasonFlag,
    },
    output: { ...addressShape, state: z.string() },
    async plan(input, context) {
      const forge = await context.forge();
      const { pull, repo, name } = await findPull(forge, input.pr, input.repo);
      if (pull.state === "merged") throw new CliError("Conflict", `${name} is merged`);
      const session = await requireRight(forge, await forge.repo(repo), "thread.setState", {
        authorDid: pull.author.did,
      });
      const post = input.comment && (await postOf(forge, input.comment));
      return {
        action: `${verb} ${name}`,
        async apply() {
          if (post)
            await (await import("@skein/forge/pulls/comment")).commentOnPull(session, pull, post);
          await setPullState(session, pull, state);
          return { ...addressOf(pull), state };
        },
      };
    },
    text: ({ number }) => `Pull request ${number} is ${state}.`,
  });
}

export const close = stateCommand("close", "closed");
export const reopen = stateCommand("reopen", "open");

export const allowRun = defineChange({
  name: "pr approve-run",
  summary: "let the workflows of an outsider's round run",
  args: ["pr"],
  input: {
    ...target,
    round: z.int().min(0).optional().describe("the round that you have read (default: the latest)"),
  },
  output: { ...addressShape, pipeline: z.string() },
  async plan(input, context) {
    const { pull, repo, name } = await findPull(await context.forge(), input.pr, input.repo);
    const { session } = await repoFor(context, repo, "ci.approve");
    const round = roundOf(pull, input.round).number;
    return {
      action: `run the workflows of round ${round} of ${name}`,
      apply: async () => ({ ...addressOf(pull), pipeline: await approveRun(session, pull, round) }),
    };
  },
  text: ({ pipeline }) => `Started ${pipeline}.`,
});
