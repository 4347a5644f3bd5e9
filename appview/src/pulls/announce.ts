// The notifications and webhook deliveries that pull requests cause.
import type { IndexedRecord } from "@skein/atproto/records/indexer";
import { loadTeam } from "@skein/forge/access/collaborators";
import { PULL_COMMENT, readComment } from "@skein/forge/pulls/comment";
import { PULL_STATUS, type PullState, readStatus } from "@skein/forge/pulls/record";
import { maySetState } from "@skein/forge/threads/state";
import type { Records } from "@skein/lexicons/types";
import type { Transaction } from "kysely";
import { type News, notify, notifyMentioned } from "../notifications/notify.ts";
import { pastTime, sourceUri } from "../records/table.ts";
import type { Repo } from "../repos/store.ts";
import { timeOfKey } from "../threads/numbers.ts";
import { queueDeliveries } from "../webhooks/queue.ts";
import type { PullSchema, PullContext } from "./context.ts";
import { listRounds, numberedPulls } from "./queries.ts";
import type { PullRow, PullTables, RoundRow } from "./tables.ts";

type Tx = Transaction<PullSchema>;

interface Subject extends Pick<News, "href" | "title"> {
  repo: Repo;
  pull: PullRow & { number: number };
}

export async function announceRound(
  context: Pick<PullContext, "config" | "countOpenIssues" | "deliveriesChanged" | "outboxChanged">,
  tx: Tx,
  round: RoundRow,
  mentions?: string[],
): Promise<void> {
  const subject = await subjectOf(tx, round.pull);
  if (!subject) return;
  const { pull, repo } = subject;
  const news = {
    ...subject,
    cause: `${pull.uri}#${round.number}`,
    actor: pull.did,
    createdAt: round.createdAt,
  };
  if (round.number === 0) {
    await notifyMentioned(context, tx, mentions, news);
    await notify(context, tx, "pull", (await loadTeam(tx, repo)).members, news);
  } else await notify(context, tx, "round", await participants(tx, news), news);
  await callHooks(context, tx, news, round.number === 0 ? "created" : "resubmitted", "open", round);
}

export async function announceComment(
  context: Pick<PullContext, "config" | "outboxChanged">,
  tx: Tx,
  record: IndexedRecord<Records[typeof PULL_COMMENT]>,
): Promise<void> {
  const subject = await subjectOf(tx, record.value.pull);
  if (!subject) return;
  const { body, note } = readComment(record.value);
  const { verdict, review, resolves } = note ?? {};
  // Resolving a thread without a word, as applying a suggestion does, is no reply.
  if (resolves && !body.trim()) return;
  const news = {
    ...subject,
    // The comments of one review have one cause, so they are news once.
    cause: review ? `${subject.pull.uri}#${record.did}/${review}` : sourceUri(PULL_COMMENT, record),
    actor: record.did,
    createdAt: pastTime(record.value.createdAt),
  };
  const kind = verdict || review ? "review" : "reply";
  await notifyMentioned(context, tx, record.value.mentions, news);
  await notify(context, tx, kind, await participants(tx, news), news);
}

export async function announceState(
  context: Pick<PullContext, "config" | "countOpenIssues" | "deliveriesChanged" | "outboxChanged">,
  tx: Tx,
  record: IndexedRecord<Records[typeof PULL_STATUS]>,
): Promise<void> {
  const { did, rkey, value } = record;
  const change = { did, rkey, pull: value.pull, state: readStatus(value) };
  await announceChange(context, tx, { ...change, createdAt: timeOfKey(rkey) });
}

/** Announces a change of state, which a record or the target's knot has told of. */
export async function announceChange(
  context: Pick<PullContext, "config" | "countOpenIssues" | "deliveriesChanged" | "outboxChanged">,
  tx: Tx,
  change: PullTables["pullStates"],
): Promise<void> {
  const { state, createdAt } = change;
  const subject = await subjectOf(tx, change.pull);
  if (!subject) return;
  const team = await loadTeam(tx, subject.repo);
  if (!maySetState(team, subject.pull.did, change)) return;
  // The knot and whoever merged both tell of a merge, and it is news once.
  const cause = state === "merged" ? `${change.pull}#merged` : sourceUri(PULL_STATUS, change);
  const news = { ...subject, cause, actor: change.mergerDid ?? change.did, createdAt };
  if (state !== "open") await notify(context, tx, state, await participants(tx, news), news);
  const round = (await listRounds(tx, [subject.pull.uri])).at(-1);
  if (round)
    await callHooks(context, tx, news, state === "open" ? "reopened" : state, state, round);
}

export async function subjectOf(tx: Tx, uri: string): Promise<Subject | undefined> {
  const pull = await numberedPulls(tx).where("pulls.uri", "=", uri).executeTakeFirst();
  const repo =
    pull &&
    (await tx.selectFrom("repos").selectAll().where("uri", "=", pull.repo).executeTakeFirst());
  return (
    repo && {
      repo,
      pull,
      href: `/${repo.ownerDid}/${repo.name}/pulls/${pull.number}`,
      title: `${repo.name}!${pull.number}: ${pull.title}`,
    }
  );
}

async function participants(tx: Tx, { pull, createdAt }: Subject & News): Promise<string[]> {
  const rows = await tx
    .selectFrom("pullComments")
    .select("did")
    .distinct()
    .where("pull", "=", pull.uri)
    .where("createdAt", "<", createdAt)
    .execute();
  return [pull.did, ...rows.map(({ did }) => did)];
}

function callHooks(
  context: Pick<PullContext, "config" | "countOpenIssues" | "deliveriesChanged">,
  tx: Tx,
  news: Subject & News,
  action: string,
  state: PullState,
  round: RoundRow,
): Promise<void> {
  const { repo, pull } = news;
  const url = context.config.publicUrl + news.href;
  const fork = pull.sourceRepo === repo.uri ? undefined : pull.sourceRepo;
  return queueDeliveries(context, tx, repo, {
    topic: "pull_request",
    name: `pull_request:${action}`,
    cause: news.cause,
    at: new Date(news.createdAt),
    fields: {
      action,
      sender: { did: news.actor },
      pull_request: {
        number: pull.number,
        title: pull.title,
        body: pull.body,
        state,
        draft: pull.isDraft ? true : undefined,
        target_branch: pull.targetBranch,
        source: pull.sourceBranch
          ? { branch: pull.sourceBranch, sha: round.sha, repo: fork }
          : undefined,
        round_number: round.number,
        owner: { did: pull.did },
        html_url: url,
        patch_url: `${url}/round/${round.number}.patch`,
        created_at: pull.createdAt,
      },
    },
  });
}
