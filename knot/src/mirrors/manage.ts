import { randomBytes } from "node:crypto";
import type { Defs } from "@skein/lexicons/types";
import { transact } from "@skein/runtime/database/transact";
import { UserError } from "@skein/runtime/errors";
import { idOf, type Repo } from "../repos/store.ts";
import { generateKey } from "../ssh-key.ts";
import type { MirrorContext } from "./context.ts";
import { listMirrors, type Mirror, queueMirrors } from "./store.ts";
import { mirrorHost } from "./url.ts";

const MAX_MIRRORS = 10;

export type MirrorView = Defs["dev.skein.mirror.list#mirror"];

export function viewMirror(mirror: Mirror): MirrorView {
  const { id, url, publicKey, dueAt, lastAttemptAt, lastError } = mirror;
  return {
    id,
    url,
    publicKey,
    pending: dueAt !== null,
    lastAttemptAt: lastAttemptAt ?? undefined,
    lastError: lastError ?? undefined,
  };
}

/** The first push waits for a sync or a change: the other end does not have the key yet. */
export async function addMirror(
  context: Pick<MirrorContext, "db" | "outbound">,
  repo: Repo,
  text: string,
): Promise<Mirror> {
  const url = text.trim();
  const refusal = context.outbound.refusalOf(mirrorHost(url));
  if (refusal) throw new UserError(refusal.message);
  return transact(context.db, async (tx) => {
    const others = await listMirrors(tx, repo);
    if (others.some((other) => other.url === url))
      throw new UserError(`${url} is already a mirror of ${repo.name}`);
    if (others.length >= MAX_MIRRORS)
      throw new UserError(`a repository has at most ${MAX_MIRRORS} mirrors`);
    const fresh = { id: randomBytes(4).toString("hex"), knownHosts: "", requests: 0, failures: 0 };
    return tx
      .insertInto("mirrors")
      .values({ ...idOf(repo), ...fresh, ...generateKey(), url })
      .returningAll()
      .executeTakeFirstOrThrow();
  });
}

export async function removeMirror(
  context: Pick<MirrorContext, "db">,
  repo: Repo,
  id: string,
): Promise<void> {
  await findMirror(context, repo, id);
  await context.db.deleteFrom("mirrors").where("id", "=", id).execute();
}

export async function rotateKey(
  context: Pick<MirrorContext, "db">,
  repo: Repo,
  id: string,
): Promise<Mirror> {
  const mirror = await findMirror(context, repo, id);
  const key = generateKey();
  await context.db.updateTable("mirrors").set(key).where("id", "=", id).execute();
  return { ...mirror, ...key };
}

export async function syncMirror(
  context: Pick<MirrorContext, "db" | "mirrorsDue">,
  repo: Repo,
  id: string,
): Promise<void> {
  await findMirror(context, repo, id);
  await transact(context.db, (tx) => queueMirrors(context, tx, repo, id));
}

async function findMirror(
  { db }: Pick<MirrorContext, "db">,
  repo: Repo,
  id: string,
): Promise<Mirror> {
  const mirror = (await listMirrors(db, repo)).find((each) => each.id === id);
  if (!mirror) throw new UserError(`${repo.name} has no mirror ${id}`);
  return mirror;
}
