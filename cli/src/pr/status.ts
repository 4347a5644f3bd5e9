import type { PullDetails, PullInfo } from "@skein/forge/pulls/views";
import { z } from "zod";
import { defineQuery } from "../command/define.ts";
import { asCliError } from "../errors.ts";
import { repoFlag } from "../fields.ts";
import { labelled, lines, toned } from "../output/words.ts";
import { currentBranch } from "../repo/git.ts";
import type { Style } from "../terminal/style.ts";
import { findPull } from "../threads/find-pull.ts";
import { PREFERRED_REMOTE } from "../threads/thread.ts";
import { awaiting, pullShape, shownState } from "./shape.ts";

const MAX_LISTED = 100;

const listed = z.object(pullShape);

/** The status of the latest round's pipeline, or why it has none. */
export function checksOf({ pull, builds }: PullDetails): string {
  const build = builds.find(({ round }) => round === pull.rounds.length - 1);
  return build?.status ?? (build?.kept.run === "started" ? "pending" : (build?.kept.run ?? "none"));
}

function describePull(pull: z.output<typeof listed>, style: Style): string {
  const from = pull.source ? ` [${pull.source.branch}]` : "";
  const title = pull.title.replaceAll("\n", " ");
  return `  ${style.cyan(`!${pull.number}`)} ${title}${from}, ${toned(shownState(pull), style)}`;
}

export const status = defineQuery({
  name: "pr status",
  summary: "show this branch's pull request, yours, and those that await your review",
  input: { repo: repoFlag },
  output: {
    currentBranch: listed
      .extend({ checks: z.string(), hasMoved: z.boolean().describe("since the latest round") })
      .optional(),
    createdBy: z.array(listed).describe("your open ones"),
    needsReview: z.array(listed).describe("those that await your review"),
  },
  async run(input, context) {
    const forge = await context.forge();
    const me = await forge.account("@me");
    const repo = await forge.repoPath(input.repo, PREFERRED_REMOTE);
    const list = async (filter: { author?: string; reviewer?: string }): Promise<PullInfo[]> => {
      const params = { repo, state: "open" as const, limit: MAX_LISTED, ...filter };
      return (await forge.read("dev.skein.appview.listPulls", params)).pulls;
    };
    const createdBy = await list({ author: me });
    const found = (await currentBranch())
      ? await findPull(forge, undefined, input.repo).catch((error: unknown) => {
          if (asCliError(error).kind !== "NotFound") throw error;
        })
      : undefined;
    return {
      currentBranch: found
        ? { ...found.pull, checks: checksOf(found), hasMoved: found.sourceState?.state === "moved" }
        : undefined,
      createdBy,
      needsReview: awaiting(await list({ reviewer: me })),
    };
  },
  text({ currentBranch: current, createdBy, needsReview }, style) {
    const section = (heading: string, pulls: z.output<typeof listed>[]): string =>
      lines(
        style.bold(heading),
        pulls.map((each) => describePull(each, style)).join("\n") || style.dim("  None"),
      );
    return lines(
      section("This branch", current ? [current] : []),
      current && labelled("    Checks", toned(current.checks, style)),
      current?.hasMoved && "    Its branch has moved since the latest round.",
      section("\nOpened by you", createdBy),
      section("\nAwaiting your review", needsReview),
    );
  },
});
