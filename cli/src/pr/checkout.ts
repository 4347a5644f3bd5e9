import { roundOf } from "@skein/forge/pulls/views";
import { z } from "zod";
import { defineChange } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { gitRef } from "../fields.ts";
import { remoteOf } from "../forge/remotes.ts";
import { askGit, remoteUrl, runGit } from "../repo/git.ts";
import { findPull, pullSetting, target } from "../threads/find-pull.ts";

export const checkout = defineChange({
  name: "pr checkout",
  summary: "switch this clone to a pull request's code",
  aliases: ["co"],
  args: ["pr"],
  input: {
    ...target,
    round: z.int().min(0).optional().describe("the round (default: the latest)"),
    branch: gitRef
      .optional()
      .meta({ description: "the local branch (default: pr-NUMBER)", short: "b" }),
    force: z
      .boolean()
      .optional()
      .meta({ description: "reset that branch even if it has commits of your own", short: "f" }),
  },
  output: { branch: z.string(), commit: z.string(), round: z.int() },
  async plan(input, context) {
    if (!(await askGit("rev-parse", "--show-toplevel")))
      throw new CliError("Failed", "this folder is not in a git repository");
    const forge = await context.forge();
    const { pull, builds, name, repo: path } = await findPull(forge, input.pr, input.repo);
    const round = roundOf(pull, input.round).number;
    const kept = builds.find((each) => each.round === round)?.kept;
    if (!kept?.ref?.startsWith("refs/"))
      throw new CliError(
        "Failed",
        `the knot has no commit for round ${round}${kept?.fault ? `: ${kept.fault}` : ""}`,
        { hint: `Apply it yourself: skein pr diff ${pull.number} | git am` },
      );
    const { ref } = kept;
    const branch = input.branch ?? `pr-${pull.number}`;
    const tip = await askGit("rev-parse", "--verify", "--quiet", `refs/heads/${branch}`);
    if (tip && !input.force && !builds.some((each) => each.kept.head === tip))
      throw new CliError("Conflict", `${branch} is not at a round of this pull request`, {
        hint: "Name another with --branch, or reset it with --force.",
      });
    const repo = await forge.repo(path);
    const remote = (await remoteOf(repo)) ?? (await remoteUrl(forge, repo));
    return {
      action: `check out round ${round} of ${name} as ${branch}`,
      async apply() {
        await runGit(context, ["fetch", "--progress", "--", remote, ref]);
        await runGit(context, ["switch", "--force-create", branch, "FETCH_HEAD"]);
        await runGit(context, ["config", pullSetting(branch), pull.url]);
        return { branch, round, commit: (await askGit("rev-parse", "HEAD")) ?? "" };
      },
    };
  },
  text: ({ branch, round }) => `Switched to ${branch}, at round ${round}.`,
});
