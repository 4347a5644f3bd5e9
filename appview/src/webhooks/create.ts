import { randomBytes } from "node:crypto";
import { parseRepoUri } from "@skein/atproto/names";
import { COLLABORATOR_COLLECTION, listMaintainers } from "@skein/atproto/records/collaborators";
import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod } from "@skein/atproto/xrpc/method";
import { transact } from "@skein/runtime/database/transact";
import type { AppviewContext } from "../context.ts";
import { findOrFetchRepo } from "../repos/lookup.ts";

const MAX_HOOKS_PER_REPO = 20;

export const createWebhookMethod = authedMethod(
  "dev.skein.webhook.create",
  async (context: AppviewContext, { input, caller }) => {
    const { db, records } = context;
    const id = parseRepoUri(input.repo);
    const repo = id && (await findOrFetchRepo(context, id));
    if (!repo) throw new XrpcError(404, "RepoNotFound", `there is no repository at ${input.repo}`);
    if (caller !== repo.ownerDid) await records.tryRefresh(repo.ownerDid, COLLABORATOR_COLLECTION);
    if (!(await listMaintainers(db, repo)).includes(caller)) {
      throw new XrpcError(
        403,
        "AccessControl",
        `only the owner and collaborators of ${repo.name} can add a webhook`,
      );
    }

    const url = checkedUrl(context, input.url);
    const given = input.secret?.trim() ? input.secret : undefined;
    const secret = given ?? randomBytes(32).toString("hex");
    const key = { ownerDid: repo.ownerDid, repoRkey: repo.rkey };
    return transact(db, async (tx) => {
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
      const hook = {
        ...key,
        id: (last?.id ?? 0) + 1,
        url,
        secret,
        createdBy: caller,
        createdAt: new Date().toISOString(),
      };
      await tx.insertInto("webhooks").values(hook).execute();
      return { id: hook.id, secret: given ? undefined : secret };
    });
  },
);

function checkedUrl({ outbound }: AppviewContext, text: string): string {
  const url = URL.parse(text);
  if (!url || !["http:", "https:"].includes(url.protocol))
    throw invalidRequest(`"${text}" is not an http or https URL`);
  if (url.username || url.password)
    throw invalidRequest("a webhook's URL cannot hold a password; check its signature instead");
  const refusal = outbound.refusalOf(url.hostname);
  if (refusal) throw invalidRequest(refusal.message);
  return url.href;
}
