import { randomUUID } from "node:crypto";
import { listMaintainers } from "@skein/atproto/records/collaborators";
import type { RefUpdate, RepoEventExtras } from "@skein/lexicons/types";
import { afterCommit } from "@skein/runtime/database/transact";
import { CLOCK_SKEW_MS, type Frame, timeOfCursor } from "@skein/runtime/events/frame";
import type { Transaction } from "kysely";
import type { AppviewConfig } from "../config.ts";
import type { AppviewContext } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import { httpCloneUrl, usualSshOrigin } from "../repos/knot.ts";
import type { Repo } from "../repos/store.ts";

/** Runs in the transaction that consumes the event, so each hook gets it once. */
export async function queuePushDeliveries(
  context: AppviewContext,
  tx: Transaction<AppviewTables>,
  repo: Repo,
  update: RefUpdate,
  frame: Frame,
): Promise<void> {
  const pushedAt = timeOfCursor(frame.cursor);
  const hooks = await tx
    .selectFrom("webhooks")
    .select("id")
    .where((where) => where.and({ ownerDid: repo.ownerDid, repoRkey: repo.rkey }))
    // A knot's history may be replayed, and a hook is not told of the time before it.
    .where("createdAt", "<=", new Date(pushedAt.getTime() + CLOCK_SKEW_MS).toISOString())
    .where("createdBy", "in", await listMaintainers(tx, repo))
    .execute();
  if (hooks.length === 0) return;

  const now = new Date().toISOString();
  const delivery = {
    event: "push",
    repoName: `${repo.ownerDid}/${repo.name}`,
    userAgent: `Tangled-Hook/${update.newSha.slice(0, 7)}`,
    body: JSON.stringify(pushPayload(context.config, repo, update, pushedAt)),
    attempts: 0,
    dueAt: now,
    createdAt: pushedAt.toISOString(),
  };
  await tx
    .insertInto("deliveries")
    .values(hooks.map((hook) => ({ ...delivery, id: randomUUID(), hookId: hook.id })))
    .execute();
  afterCommit(tx, context.deliveriesChanged.notify);
}

function pushPayload(
  config: AppviewConfig,
  repo: Repo,
  update: RefUpdate & RepoEventExtras,
  pushedAt: Date,
): object {
  const fullName = `${repo.ownerDid}/${repo.name}`;
  return {
    after: update.newSha,
    before: update.oldSha,
    ref: update.ref,
    pusher: { did: update.committerDid },
    repository: {
      clone_url: httpCloneUrl(repo, config.dev),
      created_at: repo.createdAt,
      description: repo.description,
      fork: repo.source !== null,
      full_name: fullName,
      html_url: `${config.publicUrl}/${fullName}`,
      name: repo.name,
      // Issues and stars are not indexed, so none is known.
      open_issues_count: 0,
      owner: { did: repo.ownerDid },
      ssh_url:
        typeof update.sshUrl === "string" ? update.sshUrl : `${usualSshOrigin(repo)}/${fullName}`,
      stars_count: 0,
      updated_at: pushedAt.toISOString(),
    },
  };
}
