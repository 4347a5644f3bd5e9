import { randomBytes } from "node:crypto";
import { invalidRequest } from "@skein/atproto/xrpc/error";
import { transact } from "@skein/runtime/database/transact";
import type { AppviewContext } from "../context.ts";
import type { Repo } from "../repos/store.ts";
import type { Topic } from "./tables.ts";

const MAX_HOOKS_PER_REPO = 20;
const MAX_URL_CHARS = 2048;

export interface NewHook {
  url: string;
  secret?: string;
  topics: Topic[];
  isActive?: boolean;
}

/** Returns the secret only if it had to be generated. */
export function addHook(
  context: AppviewContext,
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
        topics: hook.topics.join(),
        isActive: Number(hook.isActive ?? true),
        createdAt: new Date().toISOString(),
      })
      .execute();
    return { id, secret: given ? undefined : secret };
  });
}

export function checkedUrl({ outbound }: AppviewContext, text: string): string {
  const url = text.length <= MAX_URL_CHARS ? URL.parse(text) : null;
  if (!url || !["http:", "https:"].includes(url.protocol))
    throw invalidRequest(`"${text}" is not an http or https URL`);
  if (url.username || url.password)
    throw invalidRequest("a webhook's URL cannot hold a password; check its signature instead");
  const refusal = outbound.refusalOf(url.hostname);
  if (refusal) throw invalidRequest(refusal.message);
  return url.href;
}
