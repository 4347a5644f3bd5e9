import { posix } from "node:path";
import { Download } from "@skein/atproto/xrpc/download";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { viewerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import type { AttemptReport } from "@skein/forge/ci/model";
import type { Input, Output, Queries } from "@skein/lexicons/types";
import { producerOf } from "../evidence/tables.ts";
import { type ReadableRepo, readableRepo } from "./access.ts";
import { findAttempt, listAttempts, viewAttempts } from "./attempts.ts";
import { getCommit, listCommits, listSummaries } from "./commits.ts";
import type { ResultContext } from "./context.ts";
import { healthOf } from "./health.ts";
import { historyOf, listTests } from "./tests.ts";

function query<Nsid extends Extract<keyof Queries, `dev.skein.ci.${string}`>>(
  nsid: Nsid,
  answer: (
    context: ResultContext,
    repo: ReadableRepo,
    input: Input<Nsid>,
  ) => Promise<Output<Nsid> | Download>,
): XrpcMethod<ResultContext> {
  return viewerMethod(nsid, async (context: ResultContext, { input, caller }) =>
    answer(context, await readableRepo(context, input.repo, caller), input),
  );
}

export const resultMethods: XrpcMethod<ResultContext>[] = [
  query("dev.skein.ci.getCommit", ({ db }, repo, input) => getCommit(db, repo, input)),
  query("dev.skein.ci.listCommits", async ({ db }, repo, { commits }) => ({
    summaries: await listCommits(db, repo, commits),
  })),
  query("dev.skein.ci.listSummaries", async ({ db }, repo, { pipelines }) => ({
    pipelines: await listSummaries(db, repo, pipelines),
  })),
  query("dev.skein.ci.listRuns", ({ db }, repo, input) => listAttempts(db, repo, input)),
  query("dev.skein.ci.listProcesses", async ({ db }, repo, input) =>
    listTests(db, repo, await findAttempt(db, repo, input.run), input),
  ),
  query("dev.skein.ci.getHistory", ({ db }, repo, input) => historyOf(db, repo, input.process)),
  query("dev.skein.ci.getHealth", (context, repo, { branch }) => healthOf(context, repo, branch)),

  query("dev.skein.ci.getRun", async ({ db }, repo, input) => {
    const row = await findAttempt(db, repo, input.run);
    const [run] = (await viewAttempts(db, repo, [row])) as [AttemptReport];
    const files = await db
      .selectFrom("artifacts")
      .selectAll()
      .where("jobId", "=", producerOf(row))
      .orderBy("path")
      .execute();
    const artifacts = files.map(({ path, size, mode, linkTo }) => ({
      path,
      size: Number(size),
      mode: mode ?? undefined,
      linkTo: linkTo ?? undefined,
    }));
    return { run, artifacts };
  }),

  query("dev.skein.ci.getArtifact", async ({ db, storage }, repo, { run, path }) => {
    const jobId = producerOf(await findAttempt(db, repo, run));
    const file = await db
      .selectFrom("artifacts")
      .selectAll()
      .where((where) => where.and({ jobId, path }))
      .executeTakeFirst();
    const bytes = file && (await storage.get(file.storageKey));
    if (!bytes)
      throw new XrpcError(
        404,
        "ArtifactNotFound",
        `the run has no artifact ${path}, or it has expired`,
      );
    return new Download(bytes, {
      type: "application/octet-stream",
      filename: posix.basename(path),
      headers: { "content-length": String(file.size) },
    });
  }),
];
