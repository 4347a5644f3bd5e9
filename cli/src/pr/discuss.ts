import type { NewComment } from "@skein/forge/pulls/comment";
import { roundOf } from "@skein/forge/pulls/views";
import { can } from "@skein/forge/access/policy";
import { z } from "zod";
import { bodyFields, readBody, requireBody } from "../command/body.ts";
import { defineChange, type Plan } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { identifier } from "../fields.ts";
import type { Forge } from "../forge/forge.ts";
import { addressShape, postOf } from "../threads/thread.ts";
import {
  addressOf,
  downloadPatch,
  findPull,
  type FoundPull,
  target,
} from "../threads/find-pull.ts";

const round = z
  .int()
  .min(0)
  .optional()
  .describe("the round that it is about (default: the latest)");
const output = z.object({ ...addressShape, uri: z.string().describe("the comment's") });

async function planComment(
  forge: Forge,
  { pull, name }: FoundPull,
  verb: string,
  comment: NewComment,
): Promise<Plan<z.output<typeof output>>> {
  const session = await forge.session();
  const post = await postOf(forge, comment.body);
  return {
    action: `${verb} round ${roundOf(pull, comment.replyTo?.round ?? comment.round).number} of ${name}`,
    details: { body: post.body, line: comment.line },
    async apply() {
      const { commentOnPull } = await import("@skein/forge/pulls/comment");
      return {
        ...addressOf(pull),
        uri: await commentOnPull(session, pull, { ...comment, ...post }),
      };
    },
  };
}

/** A comment on a line that the diff lacks would show beside nothing. */
async function requireLine(
  forge: Forge,
  { repo, pull }: FoundPull,
  round: number | undefined,
  line: { path: string; number: number; side: "old" | "new" },
): Promise<void> {
  const { filesOfPatch } = await import("@skein/forge/pulls/patch-files");
  const patch = await downloadPatch(forge, "dev.skein.appview.getPullPatch", {
    repo,
    number: pull.number,
    round,
  });
  const diffs = filesOfPatch(patch).filter(({ oldPath, newPath }) =>
    [oldPath, newPath].includes(line.path),
  );
  const [only, another] = diffs;
  if (!only) throw new CliError("NotFound", `the pull request does not change ${line.path}`);
  // Where several commits change a file, their line numbers are not those of the whole diff.
  if (another || only.cut) return;
  const isInDiff = only.hunks.some((hunk) => {
    const start = hunk[`${line.side}Start`];
    return line.number >= start && line.number < start + hunk[`${line.side}Count`];
  });
  if (!isInDiff)
    throw new CliError(
      "NotFound",
      `the diff of ${line.path} has no ${line.side} line ${line.number}`,
    );
}

export const comment = defineChange({
  name: "pr comment",
  summary: "comment on a pull request or on one line, or reply",
  args: ["pr"],
  input: {
    ...target,
    ...bodyFields,
    path: z.string().optional().describe("the file, for a comment on a line"),
    line: z.int().min(1).optional().describe("the line in that file"),
    side: z.enum(["new", "old"]).default("new").describe("which version of the file"),
    replyTo: identifier
      .optional()
      .meta({ description: "the comment to answer", placeholder: "uri" }),
    resolve: z.boolean().optional().describe("resolve that thread; --no-resolve reopens it"),
    round,
  },
  output: output.shape,
  async plan({ path, line: number, side, resolve: resolves, ...input }, context) {
    if (!path !== !number) throw new CliError("InvalidInput", "--path and --line go together");
    if (resolves !== undefined && !input.replyTo)
      throw new CliError("InvalidInput", "--resolve needs --reply-to");
    const forge = await context.forge();
    const found = await findPull(forge, input.pr, input.repo);
    const replyTo = found.comments.find(({ uri }) => uri === input.replyTo);
    if (input.replyTo && !replyTo)
      throw new CliError("NotFound", `${found.name} has no comment ${input.replyTo}`);
    if (path && number) await requireLine(forge, found, input.round, { path, number, side });
    const body =
      resolves === undefined
        ? await requireBody(input, context)
        : ((await readBody(input, context)) ?? "");
    return planComment(forge, found, "comment on", {
      body,
      replyTo,
      resolves,
      round: input.round,
      line: path && number ? { path, number, side } : undefined,
    });
  },
  text: ({ url, uri }) => url ?? uri,
});

export const review = defineChange({
  name: "pr review",
  summary: "approve a pull request, or ask for changes",
  args: ["pr"],
  input: {
    ...target,
    approve: z.boolean().optional().meta({ description: "approve it", short: "a" }),
    requestChanges: z.boolean().optional().meta({ description: "ask for changes", short: "r" }),
    comment: z.boolean().optional().meta({ description: "only comment", short: "c" }),
    ...bodyFields,
    round,
  },
  output: output.shape,
  async plan({ approve, requestChanges, ...input }, context) {
    if ([approve, requestChanges, input.comment].filter(Boolean).length !== 1)
      throw new CliError("InvalidInput", "give one of --approve, --request-changes and --comment");
    const forge = await context.forge();
    const found = await findPull(forge, input.pr, input.repo);
    if (input.comment)
      return planComment(forge, found, "comment on", {
        body: await requireBody(input, context),
        round: input.round,
        isReview: true,
      });
    const reviewer = { did: await forge.account("@me"), role: undefined };
    if (!can(reviewer, "pull.review", { authorDid: found.pull.author.did }))
      throw new CliError("Forbidden", "you cannot review your own pull request");
    const body = (await readBody(input, context, approve ? undefined : "")) ?? "";
    return planComment(forge, found, approve ? "approve" : "request changes to", {
      body,
      round: input.round,
      verdict: approve ? "approve" : "requestChanges",
    });
  },
  text: ({ url, uri }) => url ?? uri,
});
