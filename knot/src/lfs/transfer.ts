import { existsSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { UserError } from "@skein/runtime/errors";
import { type Response, Router } from "express";
import { z } from "zod";
import { RepoNotFound } from "../access/locate.ts";
import { openToRead, openToWrite, type RepoRequest } from "../http/credentials.ts";
import { mebibytes, quotaFault } from "../repos/quota.ts";
import type { Repo } from "../repos/store.ts";
import type { LfsRouteContext } from "./context.ts";
import {
  type LfsObject,
  lfsPath,
  listLfsObjects,
  OID,
  readLfsObject,
  storeLfsObject,
} from "./objects.ts";
import { LFS_ROUTE, lfsUrl, parseLfsJson, readLfs, sendLfs } from "./wire.ts";

const MAX_BATCH_OBJECTS = 1000;

const objectSchema = z.object({ oid: z.string().regex(OID), size: z.int().nonnegative() });
const batchSchema = z.object({
  operation: z.enum(["download", "upload"]),
  objects: z.array(objectSchema).max(MAX_BATCH_OBJECTS),
  hash_algo: z.literal("sha256").optional(),
});

type ObjectRequest = RepoRequest<{ oid: string }>;

/** Serves the batch API of Git LFS, and its basic transfer. */
export function lfsTransferRouter(context: LfsRouteContext): Router {
  const { db, config } = context;
  return Router()
    .post(`${LFS_ROUTE}/objects/batch`, parseLfsJson, async (request: RepoRequest, response) => {
      const { operation, objects } = readLfs(batchSchema, request.body);
      const { repo } = await (operation === "upload" ? openToWrite : openToRead)(context, request);
      const authorization = request.get("authorization");
      const answers = [];
      const wanted: number[] = [];
      for (const { oid, size } of objects) {
        const [stored] = await listLfsObjects(db, repo, oid);
        const action = {
          href: `${lfsUrl(config, repo)}/objects/${oid}`,
          header: authorization ? { Authorization: authorization } : undefined,
        };
        const transfer = { authenticated: true, actions: { [operation]: action } };
        const missing = { error: { code: 404, message: `${repo.name} has no such LFS object` } };
        if (operation === "download") answers.push({ oid, size, ...(stored ? transfer : missing) });
        else answers.push({ oid, size, ...(!stored && transfer) });
        if (operation === "upload" && !stored) wanted.push(size);
      }
      await requireRoom(context, repo, wanted);
      sendLfs(response, { transfer: "basic", objects: answers, hash_algo: "sha256" });
    })
    .get(`${LFS_ROUTE}/objects/:oid`, async (request: ObjectRequest, response) => {
      const { repo } = await openToRead(context, request);
      const [stored] = await listLfsObjects(db, repo, request.params.oid);
      if (!stored) throw new RepoNotFound(`${repo.name} has no such LFS object`);
      response.type("application/octet-stream").set("cache-control", "private, no-cache");
      const path = lfsPath(repo, stored.oid);
      if (context.lfsBucket && !existsSync(path))
        return sendFromBucket(context, repo, stored, response);
      response.sendFile(path, { dotfiles: "allow", cacheControl: false });
    })
    .put(`${LFS_ROUTE}/objects/:oid`, async (request: ObjectRequest, response) => {
      const { repo } = await openToWrite(context, request);
      const size = Number(request.get("content-length"));
      const object = readLfs(objectSchema, { oid: request.params.oid, size });
      await requireRoom(context, repo, [size]);
      await storeLfsObject(context, repo, object, request);
      response.end();
    });
}

/** git-lfs resumes a download with a range. */
async function sendFromBucket(
  context: Pick<LfsRouteContext, "lfsBucket">,
  repo: Repo,
  { oid, size }: LfsObject,
  response: Response,
): Promise<void> {
  const ranges = response.req.range(size);
  if (ranges === -1) return void response.status(416).set("content-range", `bytes */${size}`).end();
  const range = typeof ranges === "object" && ranges.length === 1 ? ranges[0] : undefined;
  const bytes = await readLfsObject(context, repo, oid, range);
  if (range) response.status(206).set("content-range", `bytes ${range.start}-${range.end}/${size}`);
  const length = range ? range.end - range.start + 1 : size;
  response.set({ "accept-ranges": "bytes", "content-length": String(length) });
  // If either end fails the connection is cut, which is all that can still be said.
  await pipeline(bytes, response).catch(() => undefined);
}

async function requireRoom(
  context: Pick<LfsRouteContext, "config" | "repoExtensions">,
  repo: Repo,
  sizes: number[],
): Promise<void> {
  if (sizes.length === 0) return;
  const { maxPushBytes } = context.config;
  if (Math.max(...sizes) > maxPushBytes)
    throw new UserError(`an LFS object on this knot has at most ${mebibytes(maxPushBytes)}`);
  const total = sizes.reduce((sum, size) => sum + size);
  const fault = await quotaFault(context, repo, total);
  if (fault) throw new UserError(fault);
}
