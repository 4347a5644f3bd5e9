import { parseRepoUri } from "@skein/atproto/names";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { COLLABORATOR_COLLECTION } from "@skein/forge/access/collaborators";
import { nextCursor, pagingArgument } from "../repos/arguments.ts";
import { findOrFetchRepo } from "../repos/lookup.ts";
import { allows } from "../repos/rights.ts";
import type { Repo } from "../repos/store.ts";
import { isPrivate } from "../repos/visibility.ts";
import type { WebhookContext } from "./context.ts";
import { listDeliveries, redeliver } from "./history.ts";
import { addHook, changeHook, listHooks, pingHook, removeHook, requireHook } from "./hooks.ts";
import type { Webhook } from "./tables.ts";

interface Call<Extra = unknown> {
  input: { repo: string } & Extra;
  caller: string;
}

export const webhookMethods: XrpcMethod<WebhookContext>[] = [
  authedMethod("dev.skein.webhook.create", async (context: WebhookContext, call) => {
    const { url, secret, events = ["push"], active } = call.input;
    return addHook(context, await managedRepo(context, call), call.caller, {
      url,
      secret,
      topics: events,
      isActive: active,
    });
  }),
  authedMethod("dev.skein.webhook.list", async (context: WebhookContext, call) => {
    const hooks = await listHooks(context, await managedRepo(context, call));
    return {
      hooks: hooks.map(({ id, url, topics, isActive, createdAt }) => ({
        id,
        url,
        createdAt,
        events: topics.split(","),
        active: isActive === 1,
      })),
    };
  }),
  authedMethod("dev.skein.webhook.update", async (context: WebhookContext, call) => {
    const { url, secret, events, active } = call.input;
    await changeHook(context, await managedHook(context, call), call.caller, {
      url,
      secret,
      topics: events,
      isActive: active,
    });
  }),
  authedMethod("dev.skein.webhook.delete", async (context: WebhookContext, call) =>
    removeHook(context, await managedHook(context, call)),
  ),
  authedMethod("dev.skein.webhook.test", async (context: WebhookContext, call) => {
    const repo = await managedRepo(context, call);
    await pingHook(context, repo, await requireHook(context, repo, call.input.id), call.caller);
  }),
  authedMethod("dev.skein.webhook.redeliver", async (context: WebhookContext, call) =>
    redeliver(context, await managedHook(context, call), call.input.delivery),
  ),
  authedMethod("dev.skein.webhook.listDeliveries", async (context: WebhookContext, call) => {
    const paging = pagingArgument(call.input);
    const rows = await listDeliveries(context, await managedHook(context, call), paging);
    return {
      deliveries: rows.map(({ delivery: { id, event, body, dueAt, createdAt }, attempts }) => ({
        id,
        event,
        body,
        createdAt,
        isPending: dueAt !== null,
        attempts: attempts.map(({ result, requestHeaders, response, createdAt }) => ({
          result,
          requestHeaders,
          response,
          createdAt,
        })),
      })),
      cursor: nextCursor(paging, rows),
    };
  }),
];

async function managedRepo(
  context: Pick<WebhookContext, "db" | "missingRepos" | "records">,
  { input, caller }: Call,
): Promise<Repo> {
  const { db, records } = context;
  const absent = new XrpcError(404, "RepoNotFound", `there is no repository at ${input.repo}`);
  const id = parseRepoUri(input.repo);
  const repo = id && (await findOrFetchRepo(context, id));
  if (!repo) throw absent;
  if (caller !== repo.ownerDid) await records.tryRefresh(repo.ownerDid, COLLABORATOR_COLLECTION);
  if (await allows(context, repo, caller, "webhook.manage")) return repo;
  if (await isPrivate(db, repo)) throw absent;
  throw new XrpcError(
    403,
    "AccessControl",
    `only the owner and collaborators of ${repo.name} can manage its webhooks`,
  );
}

async function managedHook(
  context: Pick<WebhookContext, "db" | "missingRepos" | "records">,
  call: Call<{ id: number }>,
): Promise<Webhook> {
  return requireHook(context, await managedRepo(context, call), call.input.id);
}
