import { can } from "@skein/forge/access/policy";
import { editPull } from "@skein/forge/pulls/edit";
import { roundOf } from "@skein/forge/pulls/views";
import { checkedTitle } from "@skein/forge/threads/posts";
import { z } from "zod";
import { bodyFields, readBody } from "../command/body.ts";
import { defineChange } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { gitRef, listOf } from "../fields.ts";
import type { Forge } from "../forge/forge.ts";
import { tipOf } from "../repo/branch.ts";
import {
  addressOf,
  findPull,
  type FoundPull,
  latestPatch,
  requireOpen,
  target,
} from "../threads/find-pull.ts";
import { addressShape, assigneesFlag, planTriage, postOf, title } from "../threads/thread.ts";
import { planReviewers } from "./reviewers.ts";
import { untilRoundIsListed } from "./round-run.ts";

async function requireAuthor(forge: Forge, { pull }: FoundPull, deed: string): Promise<void> {
  const actor = { did: await forge.account("@me"), role: undefined };
  if (!can(actor, "thread.edit", { authorDid: pull.author.did }))
    throw new CliError("Forbidden", `only its author can ${deed}`);
}

export const edit = defineChange({
  name: "pr edit",
  summary: "change a pull request's title, text, target, reviewers, labels or assignees",
  args: ["pr"],
  input: {
    ...target,
    title: title.optional().meta({ description: "the new title", short: "t" }),
    ...bodyFields,
    base: gitRef.optional().meta({
      description: "the new branch to merge into, which makes a round",
      short: "B",
      placeholder: "branch",
    }),
    addReviewer: assigneesFlag.describe("ask an account for a review, or ask again"),
    removeReviewer: assigneesFlag.describe("withdraw that request"),
    addLabel: listOf("add a label", "name"),
    removeLabel: listOf("remove a label", "name"),
    addAssignee: assigneesFlag.describe("assign an account, or @me"),
    removeAssignee: assigneesFlag.describe("unassign an account"),
  },
  output: addressShape,
  async plan(input, context) {
    const forge = await context.forge();
    const found = await findPull(forge, input.pr, input.repo);
    const { pull, name } = found;
    const session = await forge.session();
    const repo = await forge.repo(found.repo);
    const add = { labels: input.addLabel, assignees: input.addAssignee };
    const remove = { labels: input.removeLabel, assignees: input.removeAssignee };
    const reviewers = { add: input.addReviewer, remove: input.removeReviewer };
    const lists = [add, remove, reviewers].flatMap((each) => Object.values(each).flat());
    const isBare = (input.title ?? input.base) === undefined && lists.length === 0;
    if (isBare || (input.title ?? input.base ?? input.body ?? input.bodyFile) !== undefined)
      await requireAuthor(forge, found, "change a pull request's title, text or target");
    const body = await readBody(input, context, isBare ? pull.body : undefined);
    if (isBare && body === undefined)
      throw new CliError("InvalidInput", "name something to change, such as --title or --body");
    const text = {
      ...(input.title !== undefined && { title: checkedTitle(input.title) }),
      ...(body !== undefined && (await postOf(forge, body))),
    };
    const base = input.base === pull.target.branch ? undefined : input.base;
    if (base) requireOpen(found);
    if (base && !(await tipOf(forge, repo, base)))
      throw new CliError("NotFound", `${repo.path} has no branch ${base}`);
    const triage = await planTriage(forge, repo, add, remove);
    const ask = await planReviewers(forge, repo, pull, reviewers.add, reviewers.remove);
    return {
      action: `change ${name}`,
      details: { title: input.title, body, base, add, remove, reviewers },
      async apply() {
        // The new target goes first, since it is the change that a knot may refuse.
        if (base) {
          const { retargetPull } = await import("@skein/forge/pulls/open");
          await retargetPull(session, found, base, (each) => latestPatch(forge, found.repo, each));
          const place = { repo: found.repo, number: pull.number };
          await untilRoundIsListed(forge, place, roundOf(pull).number + 1);
        }
        if (Object.keys(text).length > 0) await editPull(session, pull, text);
        await triage(pull.uri);
        await ask(pull.uri);
        return addressOf(pull);
      },
    };
  },
  text: ({ url, uri }) => url ?? uri,
});

export const ready = defineChange({
  name: "pr ready",
  summary: "mark a draft as ready for review",
  args: ["pr"],
  input: { ...target, undo: z.boolean().optional().describe("make it a draft again") },
  output: { ...addressShape, isDraft: z.boolean() },
  async plan({ undo: isDraft = false, ...input }, context) {
    const forge = await context.forge();
    const found = await findPull(forge, input.pr, input.repo);
    await requireAuthor(forge, found, "say whether a pull request is ready");
    requireOpen(found);
    return {
      action: `mark ${found.name} as ${isDraft ? "a draft" : "ready for review"}`,
      async apply() {
        await editPull(await forge.session(), found.pull, { draft: isDraft });
        return { ...addressOf(found.pull), isDraft };
      },
    };
  },
  text: ({ number, isDraft }) =>
    `Pull request !${number} is ${isDraft ? "a draft" : "ready for review"}.`,
});
