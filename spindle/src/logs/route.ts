import type { IncomingMessage } from "node:http";
import { pipeline } from "node:stream/promises";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { lineAsText, type LogLine } from "@skein/lexicons/log-lines";
import { closeSignal } from "@skein/runtime/http/app";
import type { SocketRoute } from "@skein/runtime/http/sockets";
import { Router } from "express";
import { mayReadJob, readerOf } from "../access/readers.ts";
import { findJob, type Job } from "../queue/jobs.ts";
import { isInAudience } from "./audience.ts";
import type { LogContext } from "./context.ts";
import { followLog } from "./follow.ts";

const PATH = /^\/logs\/([^/]+)\/([^/]+)\/([^/]+)$/;
const POLICY_VIOLATION = 1008;

/** Replays a workflow's log, follows it while it runs, and closes when it has ended. */
export function logsRoute(context: LogContext): SocketRoute {
  return {
    path: PATH,
    async serve({ request, params, send, close, signal }) {
      const job = await readableJob(context, request, params);
      if (job instanceof XrpcError)
        return close(POLICY_VIOLATION, job.tag === "Auth" ? "bad token" : job.message);
      for await (const frame of followLog(context, job, signal)) await send(frame);
      close(1000, "log stream complete");
    },
  };
}

/** The same address without the upgrade gives plain text. */
export function logTextRouter(context: LogContext): Router {
  return Router().get(PATH, async (request, response) => {
    response.type("text").set("x-content-type-options", "nosniff");
    const job = await readableJob(context, request, Object.values(request.params));
    if (job instanceof XrpcError) return void response.status(job.status).send(`${job.message}\n`);
    const frames = followLog(context, job, closeSignal(response));
    async function* text(): AsyncGenerator<string> {
      for await (const frame of frames) yield lineAsText(JSON.parse(frame) as LogLine);
    }
    // It fails only when the reader has left.
    await pipeline(text, response).catch(() => undefined);
  });
}

async function readableJob(
  context: Pick<LogContext, "auth" | "db" | "readers">,
  request: IncomingMessage,
  [knot = "", pipelineRkey = "", workflow = ""]: string[],
): Promise<Job | XrpcError> {
  const reader = await readerOf(context, request, "dev.skein.spindle.readLogs");
  if (reader instanceof XrpcError) return reader;
  const attempt = Number(
    URL.parse(request.url ?? "", "http://localhost")?.searchParams.get("attempt"),
  );
  const job = await findJob(context.db, { knot, pipelineRkey, workflow }, attempt);
  if (job) {
    const repo = { ownerDid: job.ownerDid, rkey: job.repoRkey };
    if (await mayReadJob(context.readers, job, reader)) {
      if (await isInAudience(context, repo, reader)) return job;
      return new XrpcError(
        403,
        "AccessControl",
        "this repository's logs are for its collaborators",
      );
    }
  }
  return new XrpcError(404, "NotFound", "no such workflow");
}
