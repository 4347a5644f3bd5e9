// The notifications and webhook deliveries that issues cause.
import type { IndexedRecord } from "@skein/atproto/records/indexer";
import { loadTeam } from "@skein/forge/access/collaborators";
import { maySetState } from "@skein/forge/threads/state";
import type { Records } from "@skein/lexicons/types";
import { selectRows } from "@skein/runtime/database/rows";
import type { Transaction } from "kysely";
import { isNews, notify, notifyMentioned } from "../notifications/notify.ts";
import { pastTime, sourceUri } from "../records/table.ts";
import type { Repo } from "../repos/store.ts";
import { repeatsKnot } from "../threads/state.ts";
import { queueDeliveries } from "../webhooks/queue.ts";
import type { IssueSchema, IssueContext } from "./context.ts";
import { COMMENT, ISSUE, type IssueTables, STATE } from "./tables.ts";

type Tx = Transaction<IssueSchema>;

interface Subject {
  repo: Repo;
  issue: IssueTables["issues"] & { number: number };
  /** By DID, so that it outlives a change of handle. */
  href: string;
  title: string;
}

export async function announceIssue(
  context: Pick<IssueContext, "config" | "countOpenIssues" | "deliveriesChanged" | "outboxChanged">,
  tx: Tx,
  record: IndexedRecord<Records[typeof ISSUE]>,
): Promise<void> {
  const cause = sourceUri(ISSUE, record);
  const subject = await subjectOf(tx, cause);
  if (!subject) return;
  const news = { ...subject, cause, actor: record.did, createdAt: subject.issue.createdAt };
  await notifyMentioned(context, tx, record.value.mentions, news);
  await notify(context, tx, "issue", (await loadTeam(tx, subject.repo)).members, news);
  await callHooks(context, tx, subject, "opened", news);
}

export async function announceComment(
  context: Pick<IssueContext, "config" | "outboxChanged">,
  tx: Tx,
  record: IndexedRecord<Records[typeof COMMENT]>,
): Promise<void> {
  const createdAt = pastTime(record.value.createdAt);
  const subject = isNews(createdAt) && (await subjectOf(tx, record.value.issue));
  if (!subject) return;
  const news = {
    ...subject,
    cause: sourceUri(COMMENT, record),
    actor: record.did,
    createdAt,
  };
  const others = await tx
    .selectFrom("comments")
    .select("did")
    .distinct()
    .where("issue", "=", subject.issue.uri)
    .where("createdAt", "<", news.createdAt)
    .execute();
  await notifyMentioned(context, tx, record.value.mentions, news);
  await notify(context, tx, "reply", [subject.issue.did, ...others.map(({ did }) => did)], news);
}

export async function announceState(
  context: Pick<IssueContext, "config" | "countOpenIssues" | "deliveriesChanged">,
  tx: Tx,
  change: IssueTables["issueStates"],
): Promise<void> {
  const subject = await subjectOf(tx, change.issue);
  if (!subject || !maySetState(await loadTeam(tx, subject.repo), subject.issue.did, change)) return;
  const before = await tx
    .selectFrom("issueStates")
    .selectAll()
    .where("issue", "=", change.issue)
    .where("rkey", "!=", change.rkey)
    .orderBy("createdAt", "desc")
    .executeTakeFirst();
  if (repeatsKnot(change, before)) return;
  await callHooks(context, tx, subject, change.state === "closed" ? "closed" : "reopened", {
    cause: sourceUri(STATE, change),
    actor: change.mergerDid ?? change.did,
    createdAt: change.createdAt,
  });
}

async function subjectOf(tx: Tx, uri: string): Promise<Subject | undefined> {
  const [post] = await selectRows(tx, "issues", { uri });
  if (!post) return undefined;
  const [numbered] = await selectRows(tx, "issueNumbers", { uri, repo: post.repo });
  const [repo] = await selectRows(tx, "repos", { uri: post.repo });
  if (!numbered || !repo) return undefined;
  const { number } = numbered;
  return {
    repo,
    issue: { ...post, number },
    href: `/${repo.ownerDid}/${repo.name}/issues/${number}`,
    title: `${repo.name}#${number}: ${post.title}`,
  };
}

function callHooks(
  context: Pick<IssueContext, "config" | "countOpenIssues" | "deliveriesChanged">,
  tx: Tx,
  { repo, issue, href }: Subject,
  action: string,
  news: { cause: string; actor: string; createdAt: string },
): Promise<void> {
  const { number, title, body } = issue;
  const state = action === "closed" ? "closed" : "open";
  return queueDeliveries(context, tx, repo, {
    topic: "issue",
    name: `issue:${action}`,
    cause: news.cause,
    at: new Date(news.createdAt),
    fields: {
      action,
      sender: { did: news.actor },
      issue: {
        number,
        title,
        body,
        state,
        owner: { did: issue.did },
        html_url: context.config.publicUrl + href,
        created_at: issue.createdAt,
      },
    },
  });
}
