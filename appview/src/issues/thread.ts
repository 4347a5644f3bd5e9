import { notHidden } from "../moderation/hidden.ts";
import { type Person, personOf } from "../people/names.tsx";
import { repoOfPage, type RepoView } from "../repos/lookup.ts";
import { fittingComments } from "../threads/fitting-comments.ts";
import { reactionsTo, type ReactionRow } from "../threads/reactions.ts";
import { listStateChanges } from "../threads/state.ts";
import { PageError } from "../web/page-error.ts";
import type { IssueContext } from "./context.ts";
import { type IssueView, listIssues } from "./queries.ts";
import type { IssueTables } from "./tables.ts";

export type Entry = (IssueTables["comments"] | IssueTables["issueStates"]) & { author: Person };

/** An issue's comments and changes in order, with the reactions to them. */
export interface Thread {
  /** Comments and changes of state, oldest first. */
  entries: Entry[];
  reactions: ReactionRow[];
}

export async function issueOfPage(
  context: Pick<IssueContext, "db" | "identity">,
  repo: RepoView,
  number: string,
): Promise<IssueView> {
  const [issue] = /^\d{1,9}$/.test(number)
    ? await listIssues(context, repo, { number: Number(number), limit: 1, offset: 0 })
    : [];
  if (!issue) throw new PageError(404, "Issue not found", `${repo.name} has no issue ${number}.`);
  return issue;
}

export async function threadOf(
  context: Pick<IssueContext, "db" | "identity">,
  repo: RepoView,
  issue: IssueView,
): Promise<Thread> {
  const { db } = context;
  const comments = await fittingComments(
    db
      .selectFrom("comments")
      .selectAll()
      .where("issue", "=", issue.uri)
      .where(notHidden("did"))
      .orderBy("createdAt", "desc"),
  );
  const states = await listStateChanges(context, repo, "issue", {
    uri: issue.uri,
    authorDid: issue.did,
  });
  const reactions = await reactionsTo(db, [issue.uri, ...comments.map(({ uri }) => uri)]);
  const sorted = [...comments, ...states].sort((a, b) => a.createdAt.localeCompare(b.createdAt));
  return {
    reactions,
    entries: await Promise.all(
      sorted.map(async (entry) => ({ ...entry, author: await personOf(context, entry.did) })),
    ),
  };
}

export async function repoWithIssues(
  context: Pick<IssueContext, "db" | "identity" | "missingRepos" | "records">,
  params: { owner: string; repo: string },
): Promise<RepoView> {
  const repo = await repoOfPage(context, params);
  if (repo.isPrivate)
    throw new PageError(
      404,
      "No issues here",
      "A private repository has no issues, because they would be public records.",
    );
  return repo;
}

/** @deprecated It is in `threads/reactions.ts`. */
export { reactionsTo } from "../threads/reactions.ts";
