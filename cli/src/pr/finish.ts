import { approveRun, setPullState } from "@skein/forge/pulls/merge";
import { roundOf } from "@skein/forge/pulls/views";
import { z } from "zod";
import { type Command, defineChange } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { repoFor, requireRight } from "../forge/repo.ts";
import { addressOf, findPull, target } from "../threads/find-pull.ts";
import { addressShape, postOf, reasonFlag } from "../threads/thread.ts";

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
    text: ({ number }) => `Pull request !${number} is ${state}.`,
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

/** @deprecated It is in `merge.ts`. */
export { merge } from "./merge.ts";
