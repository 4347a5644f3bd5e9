import { randomBytes } from "node:crypto";
import { loadTeam } from "@skein/forge/access/collaborators";
import { Router } from "express";
import { z } from "zod";
import { AccessDenied } from "../access/authorize.ts";
import { RepoNotFound } from "../access/locate.ts";
import { openToRead, openToWrite, type RepoRequest } from "../http/credentials.ts";
import { idOf, type Repo } from "../repos/store.ts";
import type { LfsRouteContext } from "./context.ts";
import type { LfsLock } from "./lock-store.ts";
import { LFS_ROUTE, parseLfsJson, readLfs, sendLfs } from "./wire.ts";

const PAGE_SIZE = 100;
/** PostgreSQL cannot index much more. */
const MAX_PATH_BYTES = 2048;
const LOCKS = `${LFS_ROUTE}/locks`;

const pathSchema = z.object({
  path: z
    .string()
    .min(1)
    .refine(
      (path) => Buffer.byteLength(path) <= MAX_PATH_BYTES,
      `a locked path has at most ${MAX_PATH_BYTES} bytes`,
    ),
});
const searchSchema = z.object({
  path: z.string().optional(),
  id: z.string().optional(),
  cursor: z.string().optional(),
  limit: z.coerce.number().int().nonnegative().optional(),
});

/** Serves the locking API of Git LFS. */
export function lfsLockRouter(context: LfsRouteContext): Router {
  const { db, identity } = context;
  const view = async ({ id, path, lockedAt, holderDid }: LfsLock): Promise<object> => ({
    id,
    path,
    locked_at: lockedAt,
    owner: { name: await identity.displayName(holderDid) },
  });
  const viewAll = (locks: LfsLock[]): Promise<object[]> => Promise.all(locks.map(view));

  return Router()
    .get(LOCKS, async (request: RepoRequest, response) => {
      const { repo } = await openToRead(context, request);
      const { locks, next } = await search(context, repo, request.query);
      sendLfs(response, { locks: await viewAll(locks), next_cursor: next });
    })
    .post(LOCKS, parseLfsJson, async (request: RepoRequest, response) => {
      const { repo, pushers } = await openToWrite(context, request);
      const { path } = readLfs(pathSchema, request.body);
      const id = randomBytes(8).toString("hex");
      const lockedAt = new Date().toISOString();
      // The idle update makes the statement return the lock that is already there.
      const lock = await db
        .insertInto("lfsLocks")
        .values({ ...idOf(repo), id, path, holderDid: pushers[0], lockedAt })
        .onConflict((taken) => taken.columns(["ownerDid", "rkey", "path"]).doUpdateSet({ path }))
        .returningAll()
        .executeTakeFirstOrThrow();
      if (lock.id === id) return sendLfs(response.status(201), { lock: await view(lock) });
      const message = `${path} is locked by ${await identity.displayName(lock.holderDid)}`;
      sendLfs(response.status(409), { lock: await view(lock), message });
    })
    .post(`${LOCKS}/verify`, parseLfsJson, async (request: RepoRequest, response) => {
      const { repo, pushers } = await openToWrite(context, request);
      const { locks, next } = await search(context, repo, request.body ?? {});
      sendLfs(response, {
        ours: await viewAll(locks.filter(({ holderDid }) => holderDid === pushers[0])),
        theirs: await viewAll(locks.filter(({ holderDid }) => holderDid !== pushers[0])),
        next_cursor: next,
      });
    })
    .post(
      `${LOCKS}/:id/unlock`,
      parseLfsJson,
      async (request: RepoRequest<{ id: string }>, response) => {
        const { repo, pushers } = await openToWrite(context, request);
        const [lock] = (await search(context, repo, { id: request.params.id })).locks;
        if (!lock) throw new RepoNotFound(`${repo.name} has no such lock`);
        const mayBreak =
          request.body?.force === true &&
          (await loadTeam(db, repo)).allows(pushers[0], "lfs.breakLock");
        if (lock.holderDid !== pushers[0] && !mayBreak) {
          const holder = await identity.displayName(lock.holderDid);
          throw new AccessDenied(
            `${holder} holds this lock; the repository's owner can use --force`,
          );
        }
        await db.deleteFrom("lfsLocks").where("id", "=", lock.id).execute();
        sendLfs(response, { lock: await view(lock) });
      },
    );
}

async function search(
  { db }: Pick<LfsRouteContext, "db">,
  repo: Repo,
  input: unknown,
): Promise<{ locks: LfsLock[]; next: string | undefined }> {
  const { path, id, cursor = "", limit } = readLfs(searchSchema, input);
  const size = Math.min(limit || PAGE_SIZE, PAGE_SIZE);
  const locks = await db
    .selectFrom("lfsLocks")
    .selectAll()
    .where((where) => where.and({ ...idOf(repo), ...(path && { path }), ...(id && { id }) }))
    .where("path", ">=", cursor)
    .orderBy("path")
    .limit(size + 1)
    .execute();
  return { locks: locks.slice(0, size), next: locks[size]?.path };
}
