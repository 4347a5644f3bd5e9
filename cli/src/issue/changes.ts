import { can } from "@skein/forge/access/policy";
import { createComment } from "@skein/forge/threads/comments";
import { createIssue, editIssue } from "@skein/forge/threads/issues";
import { checkedTitle, setIssueState } from "@skein/forge/threads/posts";
import { z } from "zod";
import { bodyFields, readBody, requireBody } from "../command/body.ts";
import { type Command, defineChange } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { listOf, repoFlag } from "../fields.ts";
import type { Forge } from "../forge/forge.ts";
import { refusePrivate, requireRight } from "../forge/repo.ts";
import {
  addressShape,
  assigneesFlag,
  planTriage,
  postOf,
  reasonFlag,
  PREFERRED_REMOTE,
  reference,
  title,
} from "../threads/thread.ts";
import { findIssue, found, indexed } from "./find.ts";

const target = {
  issue: reference.describe("its number, its page's address or its AT-URI"),
  repo: repoFlag,
};

export const create = defineChange({
  name: "issue create",
  summary: "open an issue",
  aliases: ["new"],
  input: {
    title,
    ...bodyFields,
    label: listOf("add a label", "name", "l"),
    assignee: assigneesFlag.meta({ description: "assign an account, or @me", short: "a" }),
    repo: repoFlag,
  },
  output: addressShape,
  async plan(input, context) {
    const heading = checkedTitle(input.title);
    const forge = await context.forge();
    const session = await forge.session();
    const repo = await forge.repo(input.repo, PREFERRED_REMOTE);
    await refusePrivate(forge, repo, "issues");
    const triage = await planTriage(forge, repo, {
      labels: input.label,
      assignees: input.assignee,
    });
    const post = await postOf(forge, (await readBody(input, context, "")) ?? "");
    return {
      action: `open an issue on ${repo.path}`,
      details: { title: heading, body: post.body },
      async apply() {
        const uri = await createIssue(session, repo.uri, { title: heading, ...post });
        await triage(uri);
        return found(forge, repo, (await indexed(forge, repo, uri)) ?? { uri, ...post }).address;
      },
    };
  },
  text: ({ url, uri }) => url ?? uri,
});

async function planComment(
  forge: Forge,
  issue: string,
  text: string,
): Promise<() => Promise<string>> {
  const session = await forge.session();
  const post = await postOf(forge, text);
  return () => createComment(session, issue, post);
}

export const comment = defineChange({
  name: "issue comment",
  summary: "comment on an issue",
  args: ["issue"],
  input: { ...target, ...bodyFields },
  output: { ...addressShape, uri: z.string().describe("the comment's") },
  async plan(input, context) {
    const forge = await context.forge();
    const { address, name } = await findIssue(forge, input.issue, input.repo);
    const body = await requireBody(input, context);
    const post = await planComment(forge, address.uri, body);
    return {
      action: `comment on ${name}`,
      details: { body },
      apply: async () => ({ ...address, uri: await post() }),
    };
  },
  text: ({ url, uri }) => url ?? uri,
});

export const edit = defineChange({
  name: "issue edit",
  summary: "change an issue's title, text, labels or assignees",
  args: ["issue"],
  input: {
    ...target,
    title: title.optional().meta({ description: "the new title", short: "t" }),
    ...bodyFields,
    addLabel: listOf("add a label", "name"),
    removeLabel: listOf("remove a label", "name"),
    addAssignee: assigneesFlag.describe("assign an account, or @me"),
    removeAssignee: assigneesFlag.describe("unassign an account"),
  },
  output: addressShape,
  async plan(input, context) {
    const forge = await context.forge();
    const issue = await findIssue(forge, input.issue, input.repo);
    const session = await forge.session();
    const add = { labels: input.addLabel, assignees: input.addAssignee };
    const remove = { labels: input.removeLabel, assignees: input.removeAssignee };
    const isBare =
      input.title === undefined &&
      [add, remove].flatMap((lists) => Object.values(lists).flat()).length === 0;
    const body = await readBody(input, context, isBare ? issue.body : undefined);
    if (isBare && body === undefined)
      throw new CliError("InvalidInput", "name something to change, such as --title or --body");
    const change = {
      ...(input.title !== undefined && { title: checkedTitle(input.title) }),
      ...(body !== undefined && (await postOf(forge, body))),
    };
    const rewrites = Object.keys(change).length > 0;
    if (
      rewrites &&
      !can({ did: session.did, role: undefined }, "thread.edit", { authorDid: issue.authorDid })
    )
      throw new CliError("Forbidden", "only its author can change an issue's title or text");
    const triage = await planTriage(forge, issue.repo, add, remove);
    return {
      action: `change ${issue.name}`,
      details: { title: input.title, body, add, remove },
      async apply() {
        if (rewrites) await editIssue(session, issue.rkey, change);
        await triage(issue.address.uri);
        return issue.address;
      },
    };
  },
  text: ({ url, uri }) => url ?? uri,
});

function stateCommand(verb: "close" | "reopen", state: "closed" | "open"): Command {
  return defineChange({
    name: `issue ${verb}`,
    summary: `${verb} an issue`,
    args: ["issue"],
    input: {
      ...target,
      comment: reasonFlag,
    },
    output: { ...addressShape, state: z.string() },
    async plan(input, context) {
      const forge = await context.forge();
      const issue = await findIssue(forge, input.issue, input.repo);
      const session = await requireRight(forge, issue.repo, "thread.setState", {
        authorDid: issue.authorDid,
      });
      const post = input.comment
        ? await planComment(forge, issue.address.uri, input.comment)
        : undefined;
      return {
        action: `${verb} ${issue.name}`,
        async apply() {
          await post?.();
          if (issue.state !== state) await setIssueState(session, issue.address.uri, state);
          return { ...issue.address, state };
        },
      };
    },
    text: ({ number, uri }) => `Issue ${number ?? uri} is ${state}.`,
  });
}

export const close = stateCommand("close", "closed");
export const reopen = stateCommand("reopen", "open");
