import { z } from "zod";
import { defineList, defineQuery } from "../command/define.ts";
import { gitRef, person } from "../fields.ts";
import { paged } from "../forge/pages.ts";
import {
  commentShape,
  commentText,
  filterFields,
  filterOf,
  threadHeading,
  threadShape,
} from "../threads/thread.ts";
import { untrusted } from "../output/clean.ts";
import { labelled, lines, quoted, toned, when } from "../output/words.ts";
import type { Style } from "../terminal/style.ts";
import { checkout } from "./checkout.ts";
import { comment, review } from "./discuss.ts";
import { downloadPatch, findPull, target } from "../threads/find-pull.ts";
import { allowRun, close, merge, reopen } from "./finish.ts";
import { create, resubmit } from "./submit.ts";

const VERBS = { approve: "approved", requestChanges: "requested changes" };

const branch = z.object({ uri: z.string(), name: z.string(), branch: untrusted });
const verdict = z.enum(["approve", "requestChanges"]);
const pullShape = {
  ...threadShape,
  target: branch,
  source: branch.optional().describe("absent for a patch"),
  rounds: z.array(z.object({ number: z.int(), sha: z.string().optional(), createdAt: z.string() })),
};

const list = defineList({
  name: "pr list",
  summary: "list pull requests, newest first",
  input: {
    state: z
      .enum(["open", "closed", "merged", "all"])
      .default("open")
      .meta({ description: "which", short: "s" }),
    head: gitRef
      .optional()
      .meta({ description: "only from this branch", short: "H", placeholder: "branch" }),
    ...filterFields,
  },
  output: pullShape,
  async *run(input, context) {
    const forge = await context.forge();
    const filter = {
      ...(await filterOf(forge, input)),
      sourceBranch: input.head,
      state: input.state === "all" ? undefined : input.state,
    };
    yield* paged(
      input,
      (page) => forge.read("dev.skein.appview.listPulls", { ...filter, ...page }),
      ({ pulls }) => pulls,
    );
  },
  columns: {
    number: ({ number }, style) => style.cyan(String(number)),
    state: ({ state }, style) => toned(state, style),
    title: ({ title }) => title,
    branch: ({ source }) => source?.branch,
    opened: ({ createdAt }, style) => style.dim(when(createdAt)),
  },
  empty: "There are no such pull requests.",
});

const view = defineQuery({
  name: "pr view",
  summary: "show a pull request, with its checks, reviews and comments",
  args: ["pr"],
  input: {
    ...target,
    comments: z.boolean().default(true).meta({ description: "show the comments", short: "c" }),
  },
  output: {
    ...pullShape,
    checks: z
      .object({
        status: z.string().describe("a pipeline's status, or waiting for a maintainer, or none"),
        pipeline: z.string().optional(),
        later: z
          .array(z.object({ pipeline: z.string(), type: z.string(), status: z.string() }))
          .optional()
          .describe("the pipelines that closing, reopening or merging started"),
      })
      .describe("of the latest round"),
    conflicts: z.array(untrusted),
    blockers: z.array(z.string()).describe("what else keeps it from being merged"),
    stack: z.array(z.int()),
    reviews: z.array(
      z.object({ author: person, verdict, round: z.int(), isMaintainer: z.boolean() }),
    ),
    comments: z.array(
      z.object({
        ...commentShape,
        round: z.int(),
        line: z.object({ path: untrusted, side: z.string(), number: z.int() }).optional(),
        replyTo: z.string().optional(),
        isResolved: z.boolean().optional(),
        verdict: verdict.optional(),
      }),
    ),
  },
  async run(input, context) {
    const { pull, builds, check, knotFault, stack, reviews, comments } = await findPull(
      await context.forge(),
      input.pr,
      input.repo,
    );
    const build = builds.find(({ round }) => round === pull.rounds.length - 1);
    return {
      ...pull,
      reviews,
      comments: input.comments ? comments : [],
      checks: {
        status:
          build?.status ??
          (build?.kept.run === "started" ? "pending" : (build?.kept.run ?? "none")),
        pipeline: build?.kept.pipeline,
        later: build?.later,
      },
      conflicts: check?.conflicts ?? [],
      blockers: check?.blockers ?? (knotFault ? [knotFault] : []),
      stack: stack
        .filter(({ uri, state }) => state !== "closed" || uri === pull.uri)
        .map(({ number }) => number),
    };
  },
  text: (pull, style) =>
    lines(
      threadHeading(pull, style),
      `From ${pull.source?.branch ?? "a patch"} into ${pull.target.branch}, round ${pull.rounds.length - 1}`,
      pull.stack.length > 1 && `Stack: ${pull.stack.join(", ")}`,
      `Checks: ${toned(pull.checks.status, style)}${pull.checks.pipeline ? ` (${pull.checks.pipeline})` : ""}`,
      ...(pull.checks.later ?? []).map(
        ({ pipeline, type, status }) =>
          `When it was ${type}: ${toned(status, style)} (${pipeline})`,
      ),
      labelled(
        "Reviews",
        pull.reviews.map(
          (each) => `${each.author.name} ${VERBS[each.verdict]} in round ${each.round}`,
        ),
      ),
      labelled("Conflicts", pull.conflicts),
      labelled("Blocked", pull.blockers),
      quoted(pull.body),
      ...pull.comments.map((each) =>
        commentText(
          each,
          style,
          each.verdict
            ? VERBS[each.verdict]
            : each.line && `commented on ${each.line.path}:${each.line.number}`,
        ),
      ),
      style.dim(`\n${pull.url}`),
    ),
});

function coloured({ patch }: { patch: string }, style: Style): string {
  return patch.replace(/^(?:diff |[+@-]).*/gm, (line) =>
    /^(diff|\+\+\+|---)/.test(line)
      ? style.bold(line)
      : style[line[0] === "+" ? "green" : line[0] === "-" ? "red" : "cyan"](line),
  );
}

const round = z.int().min(0).optional();

const diff = defineQuery({
  name: "pr diff",
  summary: "print a round's patch, which in a pipe is exact",
  args: ["pr"],
  input: { ...target, round: round.describe("the round (default: the latest)") },
  output: { patch: untrusted },
  async run(input, context) {
    const forge = await context.forge();
    const { repo, pull } = await findPull(forge, input.pr, input.repo);
    const bytes = await downloadPatch(forge, "dev.skein.appview.getPullPatch", {
      repo,
      number: pull.number,
      round: input.round,
    });
    return { patch: String(bytes), bytes };
  },
  text: coloured,
  exact: ({ bytes }) => bytes,
});

const interdiff = defineQuery({
  name: "pr interdiff",
  summary: "print what changed between two rounds",
  args: ["pr"],
  input: {
    ...target,
    from: round.describe("the earlier round (default: the one before)"),
    to: round.describe("the later round (default: the latest)"),
  },
  output: { patch: untrusted },
  async run({ from, to, ...input }, context) {
    const forge = await context.forge();
    const { repo, pull } = await findPull(forge, input.pr, input.repo);
    return {
      patch: String(
        await downloadPatch(forge, "dev.skein.appview.getPullInterdiff", {
          repo,
          number: pull.number,
          from,
          to,
        }),
      ),
    };
  },
  text: coloured,
});

export const commands = [
  create,
  list,
  view,
  diff,
  interdiff,
  checkout,
  comment,
  review,
  resubmit,
  allowRun,
  merge,
  close,
  reopen,
];
