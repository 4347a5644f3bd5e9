import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { z } from "zod";
import type { Context } from "../command/context.ts";
import { defineChange, defineList } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { identifier, repoFlag } from "../fields.ts";
import { paged } from "../forge/pages.ts";
import { repoFor } from "../forge/repo.ts";
import { untrusted } from "../output/clean.ts";
import { lines, when } from "../output/words.ts";

const url = z.url({ protocol: /^https?$/, error: "is not an http or https URL" });
const settings = {
  secret: z
    .string()
    .optional()
    .meta({ description: "the key that signs each delivery", writeOnly: true }),
  event: z
    .array(identifier)
    .optional()
    .meta({ description: "what to send, such as push, issue or pipeline", short: "e" }),
  active: z.boolean().optional().describe("send deliveries; --no-active pauses them"),
};
const target = { id: z.int().describe("the webhook's id"), repo: repoFlag };
const output = { id: z.int() };

async function hooksOf(
  context: Context,
  named: string | undefined,
): Promise<{ appview: XrpcClient; repo: string; path: string }> {
  const { forge, repo } = await repoFor(context, named, "webhook.manage");
  return { appview: await forge.appview(), repo: repo.uri, path: repo.path };
}

async function findHook(
  context: Context,
  { id, repo: named }: { id: number; repo?: string },
): Promise<{ appview: XrpcClient; hook: { repo: string; id: number }; name: string }> {
  const { appview, repo, path } = await hooksOf(context, named);
  const { hooks } = await appview.query("dev.skein.webhook.list", { repo });
  if (!hooks.some((hook) => hook.id === id))
    throw new CliError("NotFound", `${path} has no webhook ${id}`);
  return { appview, hook: { repo, id }, name: `webhook ${id} of ${path}` };
}

const add = defineChange({
  name: "webhook add",
  summary: "have each push, or other events, posted to a URL",
  aliases: ["create"],
  args: ["url"],
  input: { url: url.describe("where to post"), ...settings, repo: repoFlag },
  output: {
    ...output,
    url: z.string(),
    secret: z.string().optional().describe("only if it was made for you"),
  },
  async plan({ url: address, secret, event: events, active, repo: named }, context) {
    const { appview, repo, path } = await hooksOf(context, named);
    return {
      action: `post events of ${path} to ${new URL(address).host}`,
      details: { events: events ?? ["push"] },
      apply: async () => ({
        url: address,
        ...(await appview.procedure("dev.skein.webhook.create", {
          repo,
          url: address,
          secret,
          events,
          active,
        })),
      }),
    };
  },
  text: (hook) =>
    lines(
      `Added webhook ${hook.id}: ${hook.url}`,
      hook.secret && `Its secret, which is shown only now: ${hook.secret}`,
    ),
});

const list = defineList({
  name: "webhook list",
  summary: "list a repository's webhooks",
  input: { repo: repoFlag },
  output: {
    ...output,
    url: z.string(),
    events: z.array(z.string()),
    active: z.boolean(),
    createdAt: z.string(),
  },
  async run(input, context) {
    const { appview, repo } = await hooksOf(context, input.repo);
    return (await appview.query("dev.skein.webhook.list", { repo })).hooks;
  },
  columns: {
    id: ({ id }) => id,
    url: (hook) => hook.url,
    events: ({ events }) => events.join(", "),
    state: ({ active }) => (active ? "active" : "paused"),
  },
  empty: "There are no webhooks.",
});

const edit = defineChange({
  name: "webhook edit",
  summary: "change or pause a webhook",
  args: ["id"],
  input: { ...target, url: url.optional().describe("where to post"), ...settings },
  output,
  async plan(input, context) {
    const { appview, hook, name } = await findHook(context, input);
    const change = {
      url: input.url,
      secret: input.secret,
      events: input.event,
      active: input.active,
    };
    if (Object.values(change).every((value) => value === undefined))
      throw new CliError("InvalidInput", "give --url, --secret, --event, --active or --no-active");
    return {
      action: `change ${name}`,
      apply: () =>
        appview.procedure("dev.skein.webhook.update", { ...hook, ...change }).then(() => hook),
    };
  },
  text: ({ id }) => `Changed webhook ${id}.`,
});

const test = defineChange({
  name: "webhook test",
  summary: "send a ping",
  args: ["id"],
  input: target,
  output,
  async plan(input, context) {
    const { appview, hook, name } = await findHook(context, input);
    return {
      action: `ping ${name}`,
      apply: () => appview.procedure("dev.skein.webhook.test", hook).then(() => hook),
    };
  },
  text: ({ id }) => `A ping is on its way. See skein webhook deliveries ${id}.`,
});

const deliveries = defineList({
  name: "webhook deliveries",
  summary: "list what a webhook was sent, and what it answered",
  args: ["id"],
  input: target,
  output: {
    id: z.string(),
    event: z.string(),
    body: untrusted,
    isPending: z.boolean(),
    attempts: z.array(z.object({ result: z.string(), response: untrusted, createdAt: z.string() })),
    createdAt: z.string(),
  },
  async *run(input, context) {
    const { appview, hook } = await findHook(context, input);
    yield* paged(
      input,
      (page) => appview.query("dev.skein.webhook.listDeliveries", { ...hook, ...page }),
      (page) => page.deliveries,
    );
  },
  columns: {
    id: ({ id }) => id,
    event: ({ event }) => event,
    results: ({ attempts }) => attempts.map(({ result }) => result).join(", ") || "pending",
    sent: ({ createdAt }) => when(createdAt),
  },
  empty: "Nothing has been sent.",
});

const redeliver = defineChange({
  name: "webhook redeliver",
  summary: "send a delivery again",
  args: ["id", "delivery"],
  input: { ...target, delivery: identifier.describe("the delivery's id") },
  output,
  async plan({ delivery, ...input }, context) {
    const { appview, hook, name } = await findHook(context, input);
    return {
      action: `send ${delivery} again to ${name}`,
      apply: () =>
        appview.procedure("dev.skein.webhook.redeliver", { ...hook, delivery }).then(() => hook),
    };
  },
  text: () => "It is on its way.",
});

const remove = defineChange({
  name: "webhook remove",
  summary: "delete a webhook and its deliveries",
  aliases: ["delete"],
  destructive: true,
  args: ["id"],
  input: target,
  output,
  async plan(input, context) {
    const { appview, hook, name } = await findHook(context, input);
    return {
      action: `delete ${name}`,
      apply: () => appview.procedure("dev.skein.webhook.delete", hook).then(() => hook),
    };
  },
  text: ({ id }) => `Deleted webhook ${id}.`,
});

export const commands = [add, list, edit, test, deliveries, redeliver, remove];
