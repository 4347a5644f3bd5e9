import { randomBytes, randomUUID } from "node:crypto";
import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { transact } from "@skein/runtime/database/transact";
import type { Repo } from "../repos/store.ts";
import type { WebhookContext } from "./context.ts";
import { queueFor } from "./queue.ts";
import { TOPICS, type Webhook } from "./tables.ts";

const MAX_HOOKS_PER_REPO = 20;
const MAX_URL_CHARS = 2048;

/** The fields of a webhook that a maintainer chooses. */
export interface NewHook {
  url: string;
  secret?: string;
  topics: string[];
  isActive?: boolean;
}

/** Returns the secret only if it had to be generated. */
export function addHook(
  context: Pick<WebhookContext, "db" | "outbound">,
  repo: Repo,
  createdBy: string,
  hook: NewHook,
): Promise<{ id: number; secret?: string }> {
  const url = checkedUrl(context, hook.url);
  const given = hook.secret?.trim() ? hook.secret : undefined;
  const secret = given ?? randomBytes(32).toString("hex");
  const key = { ownerDid: repo.ownerDid, repoRkey: repo.rkey };
  return transact(context.db, async (tx) => {
    const existing = await tx
      .selectFrom("webhooks")
      .select("id")
      .where((where) => where.and(key))
      .execute();
    if (existing.length >= MAX_HOOKS_PER_REPO)
      throw invalidRequest(`a repository has at most ${MAX_HOOKS_PER_REPO} webhooks`);
    const last = await tx
      .selectFrom("webhooks")
      .select("id")
      .orderBy("id", "desc")
      .limit(1)
      .executeTakeFirst();
    const id = (last?.id ?? 0) + 1;
    await tx
      .insertInto("webhooks")
      .values({
        ...key,
        id,
        url,
        secret,
        createdBy,
        topics: checkedTopics(hook.topics),
        isActive: Number(hook.isActive ?? true),
        createdAt: new Date().toISOString(),
      })
      .execute();
    return { id, secret: given ? undefined : secret };
  });
}

export function listHooks({ db }: Pick<WebhookContext, "db">, repo: Repo): Promise<Webhook[]> {
  return db
    .selectFrom("webhooks")
    .selectAll()
    .where((where) => where.and({ ownerDid: repo.ownerDid, repoRkey: repo.rkey }))
    .orderBy("id")
    .execute();
}

export async function requireHook(
  context: Pick<WebhookContext, "db">,
  repo: Repo,
  id: number,
): Promise<Webhook> {
  const hook = (await listHooks(context, repo)).find((each) => each.id === id);
  if (!hook) throw new XrpcError(404, "HookNotFound", `${repo.name} has no such hook`);
  return hook;
}

/** The hook becomes the editor's, so it outlives the rights of whoever added it. */
export async function changeHook(
  context: Pick<WebhookContext, "db" | "outbound">,
  hook: Webhook,
  editor: string,
  change: Partial<NewHook>,
): Promise<void> {
  await context.db
    .updateTable("webhooks")
    .set({
      url: change.url === undefined ? hook.url : checkedUrl(context, change.url),
      secret: change.secret?.trim() ? change.secret : hook.secret,
      topics: change.topics ? checkedTopics(change.topics) : hook.topics,
      isActive: Number(change.isActive ?? hook.isActive),
      createdBy: editor,
    })
    .where("id", "=", hook.id)
    .execute();
}

export async function removeHook(
  { db }: Pick<WebhookContext, "db">,
  { id }: Webhook,
): Promise<void> {
  await db.deleteFrom("webhooks").where("id", "=", id).execute();
}

export function pingHook(
  context: Pick<WebhookContext, "config" | "countOpenIssues" | "db" | "deliveriesChanged">,
  repo: Repo,
  { id }: Webhook,
  sender: string,
): Promise<void> {
  const ping = {
    name: "ping",
    cause: randomUUID(),
    at: new Date(),
    fields: { sender: { did: sender } },
  };
  return transact(context.db, (tx) => queueFor(context, tx, repo, [id], ping));
}

function checkedTopics(wanted: string[]): string {
  const unknown = wanted.find((each) => !TOPICS.some((topic) => topic === each));
  if (unknown !== undefined)
    throw invalidRequest(`"${unknown}" is not an event; choose from ${TOPICS.join(", ")}`);
  if (wanted.length === 0) throw invalidRequest("choose at least one event");
  return TOPICS.filter((topic) => wanted.includes(topic)).join();
}

function checkedUrl({ outbound }: Pick<WebhookContext, "outbound">, text: string): string {
  if (text.length > MAX_URL_CHARS)
    throw invalidRequest(`a webhook's URL has at most ${MAX_URL_CHARS} characters`);
  const url = URL.parse(text);
  if (!url || !["http:", "https:"].includes(url.protocol))
    throw invalidRequest(`"${text}" is not an http or https URL`);
  if (url.username || url.password)
    throw invalidRequest("a webhook's URL cannot hold a password; check its signature instead");
  const refusal = outbound.refusalOf(url.hostname);
  if (refusal) throw invalidRequest(refusal.message);
  return url.href;
}
