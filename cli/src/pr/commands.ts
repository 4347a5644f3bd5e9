import { z } from "zod";
import { defineList, defineQuery } from "../command/define.ts";
import { account, gitRef, person } from "../fields.ts";
import { paged } from "../forge/pages.ts";
import {
  commentShape,
  commentText,
  filterFields,
  filterOf,
  threadHeading,
} from "../threads/thread.ts";
import { untrusted } from "../output/clean.ts";
import { labelled, lines, quoted, toned, when } from "../output/words.ts";
import type { Style } from "../terminal/style.ts";
import { checkout } from "./checkout.ts";
import { checks } from "./checks.ts";
import { comment, review } from "./discuss.ts";
import { downloadPatch, findPull, target } from "../threads/find-pull.ts";
import { edit, ready } from "./edit.ts";
import { allowRun, close, reopen } from "./finish.ts";
import { merge } from "./merge.ts";
import { awaiting, pullShape, shownState } from "./shape.ts";
import { checksOf, status as prStatus } from "./status.ts";
import { create, resubmit } from "./submit.ts";

const VERBS = { approve: "approved", requestChanges: "requested changes" };

const verdict = z.enum(["approve", "requestChanges"]);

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
    draft: z
      .boolean()
      .optional()
      .meta({ description: "only drafts; --no-draft leaves them out", short: "d" }),
    reviewer: account.optional().describe("only those that await a review by this account, or @me"),
    ...filterFields,
  },
  output: pullShape,
  async *run(input, context) {
    const forge = await context.forge();
    const filter = {
      ...(await filterOf(forge, input)),
      sourceBranch: input.head,
      reviewer: await forge.nameForAppview(input.reviewer),
      state: input.state === "all" ? undefined : input.state,
    };
    yield* paged(
      input,
      (page) => forge.read("dev.skein.appview.listPulls", { ...filter, ...page }),
      ({ pulls }) =>
        (input.reviewer ? awaiting(pulls) : pulls).filter(
          ({ isDraft = false }) => isDraft === (input.draft ?? isDraft),
        ),
    );
  },
  columns: {
    // A script that reads the rows gets the bare number.
    number: ({ number }, style) => style.cyan(`${process.stdout.isTTY ? "!" : ""}${number}`),
    state: (pull, style) => toned(shownState(pull), style),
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
    sourceState: z
      .object({ state: z.string(), tip: z.string().optional() })
      .optional()
      .describe("whether its branch is current, moved, gone or unknown"),
    autoMerge: z
      .object({ merger: person, method: z.string(), dropped: z.string().optional() })
      .optional()
      .describe("who asked to merge it when ready, and why that no longer stands"),
    closesIssues: z.array(z.object({ number: z.int(), title: untrusted })),
    codeOwners: z
      .object({
        path: z.string().optional(),
        faults: z.array(z.object({ line: z.int().optional(), message: untrusted })),
        faultCount: z.int(),
      })
      .optional()
      .describe("what could not be used of the target's CODEOWNERS file"),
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
    const forge = await context.forge();
    const found = await findPull(forge, input.pr, input.repo);
    const { pull, builds, check, knotFault, stack, reviews, comments } = found;
    const auto = check?.autoMerge;
    // Someone who has set no directory still sees the DID.
    const [merger] = auto ? await forge.people([auto.mergerDid]).catch(() => []) : [];
    const build = builds.find(({ round }) => round === pull.rounds.length - 1);
    return {
      ...pull,
      sourceState: found.sourceState,
      codeOwners: found.codeOwners,
      autoMerge: auto && {
        ...auto,
        merger: merger ?? { did: auto.mergerDid, name: auto.mergerDid },
      },
      closesIssues: found.closesIssues ?? [],
      reviews,
      comments: input.comments ? comments : [],
      checks: {
        status: checksOf(found),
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
      threadHeading({ ...pull, state: shownState(pull) }, style, "!"),
      `From ${pull.source?.branch ?? "a patch"} into ${pull.target.branch}, round ${pull.rounds.length - 1}`,
      pull.state === "open" && describeSource(pull),
      pull.stack.length > 1 && `Stack: ${pull.stack.map((each) => `!${each}`).join(", ")}`,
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
      labelled(
        pull.isDraft ? "Asked when it is ready" : "Awaiting",
        pull.requestedReviewers?.map(
          ({ name, isCodeOwner }) => name + (isCodeOwner ? " (code owner)" : ""),
        ),
      ),
      ...(pull.codeOwners?.faults ?? []).map(
        ({ line, message }) =>
          `${pull.codeOwners?.path ?? "CODEOWNERS"}${line ? `:${line}` : ""}: ${message}`,
      ),
      labelled("Conflicts", pull.conflicts),
      labelled("Blocked", pull.blockers),
      pull.autoMerge &&
        (pull.autoMerge.dropped
          ? `Merge when ready was dropped: ${pull.autoMerge.dropped}`
          : `Merge when ready: by ${pull.autoMerge.method}, for ${pull.autoMerge.merger.name}`),
      labelled(
        "Closes",
        pull.closesIssues.map(({ number, title }) => `#${number} ${title.replaceAll("\n", " ")}`),
      ),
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

function describeSource({
  number,
  sourceState,
}: {
  number: number;
  sourceState?: { state: string; tip?: string };
}): string | undefined {
  if (sourceState?.state === "gone") return "Its branch is deleted.";
  if (sourceState?.state !== "moved") return undefined;
  return `Its branch has moved to ${sourceState.tip?.slice(0, 7)} since. Its author adds that with skein pr resubmit ${number}.`;
}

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
  prStatus,
  view,
  checks,
  diff,
  interdiff,
  checkout,
  comment,
  review,
  edit,
  ready,
  resubmit,
  allowRun,
  merge,
  close,
  reopen,
];
