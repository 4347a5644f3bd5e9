import { openMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import type { Defs } from "@skein/lexicons/types";
import {
  asXrpc,
  nextCursor,
  optionalAccount,
  pagingArgument,
  repoArgument,
} from "../repos/arguments.ts";
import type { IssueContext } from "./context.ts";
import { type IssueView, listIssues } from "./queries.ts";
import { issueOfPage, threadOf } from "./thread.ts";

/** Only public repositories have issues, so these take no token. */
export const issueQueries: XrpcMethod<IssueContext>[] = [
  openMethod("dev.skein.appview.listIssues", async (context: IssueContext, { input }) => {
    const paging = pagingArgument(input);
    const { state, query, label } = input;
    const people = {
      authorDid: await optionalAccount(context, input.author),
      assigneeDid: await optionalAccount(context, input.assignee),
    };
    const issues = await listIssues(context, await repoArgument(context, input.repo, undefined), {
      ...paging,
      ...people,
      state,
      query,
      label,
      uri: input.uri,
    });
    return { issues: issues.map(wireIssue), cursor: nextCursor(paging, issues) };
  }),
  openMethod("dev.skein.appview.getIssue", async (context: IssueContext, { input }) => {
    const repo = await repoArgument(context, input.repo, undefined);
    const issue = await asXrpc("IssueNotFound", issueOfPage(context, repo, String(input.number)));
    const { entries, reactions } = await threadOf(context, repo, issue);
    const comments = entries
      .filter((entry) => "body" in entry)
      .map(({ uri, author, body, createdAt }) => ({ uri, author, body, createdAt }));
    return { issue: wireIssue(issue), comments, reactions };
  }),
];

function wireIssue({
  uri,
  number,
  title,
  body,
  state,
  author,
  labels,
  assignees,
  commentCount,
  createdAt,
}: IssueView): Defs["dev.skein.appview.defs#issue"] {
  return {
    uri,
    number,
    title,
    body,
    state,
    author,
    assignees,
    commentCount,
    createdAt,
    labels: labels.map(({ label }) => label.name),
  };
}
