// The requests of a fetch that have the same answer for everyone, such as CI's many clones of a commit.
import { hash } from "node:crypto";
import { statSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { type ServiceOptions, streamUploadPack } from "@skein/git/transport";
import { describeError } from "@skein/runtime/errors";
import type { Request, Response } from "express";
import type { Repo } from "../repos/store.ts";
import type { HttpContext } from "./context.ts";

const MAX_REQUEST_BYTES = 64 * 1024;
const IS_FETCH = /^[\da-f]{4}command=fetch\n?[\da-f]{4}/;
/** With one of these, the answer depends on what the repository holds now. */
const NEGOTIATES = /[\da-f]{4}(have|deepen-not|want-ref) /;
const FOLLOWS_TAGS = /[\da-f]{4}include-tag/;

/** Git compresses a request that names more than a few commits. */
export function isPlainAndShort(request: Request): boolean {
  return (
    request.get("git-protocol") === "version=2" &&
    !request.get("content-encoding") &&
    Number(request.get("content-length")) <= MAX_REQUEST_BYTES
  );
}

export function sendCapabilities(
  context: Pick<HttpContext, "log" | "packCache">,
  repo: Repo,
  protocol: string,
  response: Response,
): Promise<void> {
  return send(context, repo, { http: "advertisement", protocol }, "capabilities", response);
}

export async function serveFetch(
  context: Pick<HttpContext, "log" | "packCache" | "refStamps">,
  repo: Repo,
  request: Request,
  response: Response,
): Promise<void> {
  const input = await buffer(request);
  const text = input.toString("latin1");
  const isShared = IS_FETCH.test(text) && !NEGOTIATES.test(text);
  const tags = FOLLOWS_TAGS.test(text) ? await context.refStamps.read(repo.folder, "tags") : "none";
  const key = isShared && tags ? `${tags} ${hash("sha256", input)}` : undefined;
  await send(context, repo, { http: "request", protocol: "version=2", input }, key, response);
}

async function send(
  { packCache, log }: Pick<HttpContext, "log" | "packCache">,
  { folder, rkey }: Repo,
  options: ServiceOptions & { input?: Buffer },
  key: string | undefined,
  response: Response,
): Promise<void> {
  const start = (): AsyncGenerator<Buffer> => streamUploadPack(folder, options);
  // A new repository can have a deleted one's name.
  const { ino, birthtimeMs } = statSync(folder);
  const chunks = key
    ? packCache.through([folder, rkey, ino, birthtimeMs, key].join(" "), start)
    : start();
  // Git has put its reason for a failure in the answer, where the client shows it.
  const sent = async function* (): AsyncGenerator<Buffer> {
    try {
      yield* chunks;
    } catch (error) {
      log.debug({ repo: folder }, describeError(error));
    }
  };
  await pipeline(sent, response).catch(() => undefined);
}
