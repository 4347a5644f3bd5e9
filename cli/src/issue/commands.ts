import { hasAtScheme } from "@skein/atproto/names";
import { z } from "zod";
import { defineList, defineQuery } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { repoFlag } from "../fields.ts";
import { paged } from "../forge/pages.ts";
import { lines, quoted, toned, when } from "../output/words.ts";
import { close, comment, create, edit, reopen } from "./changes.ts";
import { findIssue } from "./find.ts";
import {
  commentShape,
  commentText,
  filterFields,
  filterOf,
  locate,
  reference,
  threadHeading,
  threadShape,
} from "../threads/thread.ts";

const list = defineList({
  name: "issue list",
  summary: "list issues, newest first",
  input: {
    state: z
      .enum(["open", "closed", "all"])
      .default("open")
      .meta({ description: "which", short: "s" }),
    ...filterFields,
  },
  output: threadShape,
  async *run(input, context) {
    const forge = await context.forge();
    const filter = {
      ...(await filterOf(forge, input)),
      state: input.state === "all" ? undefined : input.state,
    };
    yield* paged(
      input,
      (page) => forge.read("dev.skein.appview.listIssues", { ...filter, ...page }),
      ({ issues }) =>
        issues.map((issue) => ({
          ...issue,
          url: forge.page(`${filter.repo}/issues/${issue.number}`),
        })),
    );
  },
  columns: {
    number: ({ number }, style) => style.cyan(String(number)),
    state: ({ state }, style) => toned(state, style),
    title: ({ title }) => title,
    labels: ({ labels }) => labels.join(", "),
    opened: ({ createdAt }, style) => style.dim(when(createdAt)),
  },
  empty: "There are no such issues.",
});

const view = defineQuery({
  name: "issue view",
  summary: "show an issue and its comments",
  args: ["issue"],
  input: {
    issue: reference.describe("its number, its page's address or its AT-URI"),
    comments: z.boolean().default(true).meta({ description: "show the comments", short: "c" }),
    repo: repoFlag,
  },
  output: {
    ...threadShape,
    comments: z.array(z.object(commentShape)),
    reactions: z.array(z.object({ subject: z.string(), reaction: z.string(), did: z.string() })),
  },
  async run(input, context) {
    const forge = await context.forge();
    const byUri = hasAtScheme(String(input.issue))
      ? await findIssue(forge, input.issue, undefined)
      : undefined;
    if (byUri && !byUri.address.number)
      throw new CliError("NotFound", "no appview here has indexed that issue");
    const place = await locate(
      forge,
      "issues",
      byUri?.address.number ?? input.issue,
      byUri?.repo.path ?? input.repo,
    );
    const { issue, comments, reactions } = await forge.read("dev.skein.appview.getIssue", place);
    return {
      ...issue,
      reactions,
      comments: input.comments ? comments : [],
      url: forge.page(`${place.repo}/issues/${issue.number}`),
    };
  },
  text: (issue, style) =>
    lines(
      threadHeading(issue, style),
      quoted(issue.body),
      ...issue.comments.map((each) => commentText(each, style)),
      style.dim(`\n${issue.url}`),
    ),
});

export const commands = [create, list, view, comment, edit, close, reopen];
