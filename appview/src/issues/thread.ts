import { listMaintainers } from "@skein/forge/access/collaborators";
import type { AppviewContext } from "../context.ts";
import { shown } from "../moderation/hidden.ts";
import { type Person, personOf } from "../people/names.tsx";
import { repoOfPage, type RepoView } from "../repos/lookup.ts";
import { PageError } from "../web/page-error.ts";
import { fittingComments } from "./fitting-comments.ts";
import { type IssueView, listIssues } from "./queries.ts";
import type { IssueTables } from "./tables.ts";

const MAX_ENTRIES = 1000;

export type Entry = (IssueTables["comments"] | IssueTables["issueStates"]) & { author: Person };

export interface Thread {
  /** Comments and changes of state, oldest first. */
  entries: Entry[];
  reactions: { subject: string; reaction: string; did: string }[];
}

export async function issueOfPage(
  context: AppviewContext,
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
  context: AppviewContext,
  repo: RepoView,
  issue: IssueView,
): Promise<Thread> {
  const { db } = context;
  const comments = await fittingComments(
    db
      .selectFrom("comments")
      .selectAll()
      .where("issue", "=", issue.uri)
      .where(shown("did"))
      .orderBy("createdAt", "desc"),
  );
  const states = await db
    .selectFrom("issueStates")
    .selectAll()
    .where("issue", "=", issue.uri)
    .where("did", "in", [issue.did, ...(await listMaintainers(db, repo))])
    .orderBy("createdAt", "desc")
    .limit(MAX_ENTRIES)
    .execute();
  const reactions = await reactionsTo(db, [issue.uri, ...comments.map(({ uri }) => uri)]);
  const sorted = [...comments, ...states].sort((a, b) => a.createdAt.localeCompare(b.createdAt));
  return {
    reactions,
    entries: await Promise.all(
      sorted.map(async (entry) => ({ ...entry, author: await personOf(context, entry.did) })),
    ),
  };
}

export function reactionsTo(
  db: AppviewContext["db"],
  subjects: string[],
): Promise<Thread["reactions"]> {
  return db
    .selectFrom("reactions")
    .select(["subject", "reaction", "did"])
    .distinct()
    .where("subject", "in", subjects)
    .where(shown("did"))
    .execute();
}

export async function repoWithIssues(
  context: AppviewContext,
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
