import { randomUUID } from "node:crypto";
import { loadTeam } from "@skein/forge/access/collaborators";
import { selectRows } from "@skein/runtime/database/rows";
import { afterCommit } from "@skein/runtime/database/transact";
import { CLOCK_SKEW_MS } from "@skein/runtime/events/frame";
import type { Transaction } from "kysely";
import { httpCloneUrl, usualSshOrigin } from "../repos/knot.ts";
import type { Repo } from "../repos/store.ts";
import { tally } from "../social/tally.ts";
import type { WebhookContext, WebhookSchema } from "./context.ts";
import type { Topic } from "./tables.ts";

/** Something that happened in a repository, which its webhooks may be sent. */
export interface HookEvent {
  /** What a hook subscribes to. */
  topic: Topic;
  /** The value of `X-Tangled-Event`. */
  name: string;
  /** What it stems from. A hook gets each cause once, however often it is indexed. */
  cause: string;
  at: Date;
  /** The body, but for `repository`. */
  fields: object;
  agent?: string;
  sshUrl?: string;
}

/** Call it in the transaction that stores the event's cause. */
export async function queueDeliveries(
  context: Pick<WebhookContext, "config" | "countOpenIssues" | "deliveriesChanged">,
  tx: Transaction<WebhookSchema>,
  repo: Repo,
  event: HookEvent,
): Promise<void> {
  const match = { ownerDid: repo.ownerDid, repoRkey: repo.rkey, isActive: 1 };
  const hooks = await selectRows(tx, "webhooks", match);
  if (hooks.length === 0) return;
  const team = await loadTeam(tx, repo);
  // History may be replayed, and a hook is not told of the time before it.
  const madeBy = new Date(event.at.getTime() + CLOCK_SKEW_MS).toISOString();
  const wanting = hooks.filter(
    ({ topics, createdAt, createdBy }) =>
      createdAt <= madeBy &&
      team.allows(createdBy, "webhook.manage") &&
      topics.split(",").includes(event.topic),
  );
  if (wanting.length > 0)
    await queueFor(
      context,
      tx,
      repo,
      wanting.map(({ id }) => id),
      event,
    );
}

export async function queueFor(
  context: Pick<WebhookContext, "config" | "countOpenIssues" | "deliveriesChanged">,
  tx: Transaction<WebhookSchema>,
  repo: Repo,
  hookIds: number[],
  event: Omit<HookEvent, "topic">,
): Promise<void> {
  const delivery = {
    event: event.name,
    cause: event.cause,
    repoName: `${repo.ownerDid}/${repo.name}`,
    userAgent: `Tangled-Hook/${event.agent ?? event.name.split(":")[0]}`,
    body: JSON.stringify({
      ...event.fields,
      repository: await describeRepo(context, tx, repo, event),
    }),
    attempts: 0,
    dueAt: new Date().toISOString(),
    createdAt: event.at.toISOString(),
  };
  await tx
    .insertInto("deliveries")
    .values(hookIds.map((hookId) => ({ ...delivery, id: randomUUID(), hookId })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  afterCommit(tx, context.deliveriesChanged.notify);
}

async function describeRepo(
  { config, countOpenIssues }: Pick<WebhookContext, "config" | "countOpenIssues">,
  tx: Transaction<WebhookSchema>,
  repo: Repo,
  { at, sshUrl }: Pick<HookEvent, "at" | "sshUrl">,
): Promise<object> {
  const fullName = `${repo.ownerDid}/${repo.name}`;
  return {
    clone_url: httpCloneUrl(repo, config.dev),
    created_at: repo.createdAt,
    description: repo.description,
    fork: repo.source !== null,
    full_name: fullName,
    html_url: `${config.publicUrl}/${fullName}`,
    name: repo.name,
    open_issues_count: await countOpenIssues(tx, repo),
    owner: { did: repo.ownerDid },
    ssh_url: sshUrl ?? `${usualSshOrigin(repo)}/${fullName}`,
    stars_count: (await tally(tx, "stars", repo.uri)).count,
    updated_at: at.toISOString(),
    website: repo.website || undefined,
  };
}
