// The deliveries that a repository itself causes. Other features queue their own.

import { readPush } from "@skein/forge/events/frames";
import { type Frame, timeOfCursor } from "@skein/runtime/events/frame";
import type { Transaction } from "kysely";
import type { KnotEffect } from "../feature.ts";
import type { Repo } from "../repos/store.ts";
import type { WebhookContext, WebhookSchema } from "./context.ts";
import { queueDeliveries } from "./queue.ts";

export function announcePush(
  context: Pick<WebhookContext, "config" | "countOpenIssues" | "deliveriesChanged">,
  frame: Frame,
): KnotEffect<WebhookSchema> | undefined {
  const push = readPush(frame);
  if (!push) return undefined;
  const { ref, oldSha: before, newSha: after, committerDid: did, sshUrl } = push;
  return (tx, repo) =>
    queueDeliveries(context, tx, repo, {
      topic: "push",
      name: "push",
      cause: frame.rkey,
      at: timeOfCursor(frame.cursor),
      fields: { after, before, ref, pusher: { did } },
      agent: after.slice(0, 7),
      sshUrl,
    });
}

export function announceRename(
  context: Pick<WebhookContext, "config" | "countOpenIssues" | "deliveriesChanged">,
  tx: Transaction<WebhookSchema>,
  repo: Repo,
  oldName: string,
): Promise<void> {
  return queueDeliveries(context, tx, repo, {
    topic: "rename",
    name: "repository:renamed",
    cause: crypto.randomUUID(),
    at: new Date(),
    fields: { old_name: oldName, new_name: repo.name, sender: { did: repo.ownerDid } },
  });
}
