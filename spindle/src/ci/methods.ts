// How an appview of Tangled's later dialect reads and controls pipelines.
import { createHash } from "node:crypto";
import { ifOffered } from "@skein/forge/repo-dids/knot";
import { parseRepoDid, pipelineUri, repoUri } from "@skein/atproto/names";
import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod, viewerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { CANCELLED_BY_USER } from "@skein/forge/ci/status";
import { isObjectId } from "@skein/git/ids";
import type { Input } from "@skein/lexicons/types";
import { commitOf } from "@skein/runner/trigger";
import { transact } from "@skein/runtime/database/transact";
import { isNamed } from "@skein/workflow/compile";
import { inputsFault } from "@skein/workflow/inputs";
import { knotClient } from "../access/knot-client.ts";
import { authorizeMaintainer } from "../access/maintainers.ts";
import { mayReadJob } from "../access/readers.ts";
import {
  compileFromKnot,
  pullRequestOf,
  readCommit,
  type Request,
} from "../intake/compile-commit.ts";
import type { IntakeContext } from "../intake/context.ts";
import { announceAndQueue } from "../intake/pipelines.ts";
import { findFork } from "../intake/sources.ts";
import { chooseJobs, jobsOfPipeline, pipelineNotFound } from "../queue/pipeline-jobs.ts";
import { cancel } from "../queue/transitions.ts";
import { findAttached } from "../repos/attached.ts";
import { pipelineView } from "./views.ts";

const REFUSED = 400;
const PAGE_SIZE = 50;

export const ciMethods: XrpcMethod<IntakeContext>[] = [
  viewerMethod("sh.tangled.ci.queryPipelines", async (context, { input, caller }) => {
    const { db, dids, readers } = context;
    const { repo: repoDid, commits, kinds, cursor, limit = PAGE_SIZE } = input;
    const id = await dids.find(repoDid);
    const repo = id && (await findAttached(db, id));
    const mayRead = repo && (await readers.mayRead(repo.knot, repo, caller));
    if (!repo || mayRead === false) return { total: 0, pipelines: [] };

    const own = { ownerDid: repo.ownerDid, repoRkey: repo.rkey };
    let jobs = db.selectFrom("jobs").where((where) => where.and(own));
    if (!mayRead) jobs = jobs.where("isPrivate", "=", 0);
    if (commits) jobs = jobs.where("commitId", "in", commits);
    if (kinds) jobs = jobs.where("triggerKind", "in", kinds);
    const { total } = await jobs
      .select(({ fn }) => fn.count("pipelineRkey").distinct().as("total"))
      .executeTakeFirstOrThrow();
    const keys = await (cursor ? jobs.where("pipelineRkey", "<", cursor) : jobs)
      .select("pipelineRkey")
      .distinct()
      .orderBy("pipelineRkey", "desc")
      .limit(limit + 1)
      .execute();
    const pipelines = [];
    for (const key of keys.slice(0, limit))
      pipelines.push(pipelineView(await jobsOfPipeline(db, { ...own, ...key }), repoDid));
    const next = keys.length > limit ? pipelines.at(-1)?.id : undefined;
    return { total: Number(total), pipelines, cursor: next };
  }),

  viewerMethod("sh.tangled.ci.getPipeline", async (context, { input, caller }) => {
    const jobs = await jobsOfPipeline(context.db, { pipelineRkey: input.pipeline });
    const [{ ownerDid, repoRkey: rkey }] = jobs;
    if (!(await mayReadJob(context.readers, jobs[0], caller))) throw pipelineNotFound();
    const repo = await findAttached(context.db, { ownerDid, rkey });
    return pipelineView(jobs, repo?.repoDid ?? null);
  }),

  viewerMethod("sh.tangled.ci.describeWorkflowDefinition", async (context, { input, caller }) => {
    const { repo: repoDid, sha, sourceRepo } = input;
    const id = await context.dids.find(repoDid);
    const repo = id && (await findAttached(context.db, id));
    const mayRead = repo && (await context.readers.mayRead(repo.knot, repo, caller));
    if (!repo || mayRead === false)
      throw new XrpcError(404, "RepoNotFound", `this spindle does not serve ${repoDid}`);
    const fork = sourceRepo === repoDid ? undefined : await findFork(context, sourceRepo);
    const knot = knotClient(context, repo.knot, { isAnonymous: !mayRead });
    const { files } = await readCommit(fork ?? { knot, repoDid }, wholeId(sha));
    const hash = createHash("sha256");
    for (const { name, contents } of files)
      hash.update(JSON.stringify([name, contents?.length])).update(contents ?? "");
    const workflows = files.map(({ name }) => name);
    return { derived: true, hash: `sha256:${hash.digest("hex")}`, workflows };
  }),

  authedMethod("sh.tangled.ci.cancelPipeline", async (context, { input, caller }) => {
    const { ownerDid, rkey } = await authorizeMaintainer(context, input.repo, caller, REFUSED);
    await transact(context.db, async (tx) => {
      const match = { pipelineRkey: input.pipeline, ownerDid, repoRkey: rkey };
      for (const job of chooseJobs(await jobsOfPipeline(tx, match), input.workflows))
        await cancel(context, tx, job, CANCELLED_BY_USER);
    });
  }),

  authedMethod("sh.tangled.ci.triggerPipeline", async (context, { input, caller }) => {
    const repo = await authorizeMaintainer(context, input.repo, caller, REFUSED);
    const { workflows: names = [] } = input;
    const pipeline = await compileFromKnot(context, repo, input.repo, {
      ...requestOf(input),
      isWanted: (file) => names.length === 0 || names.some((name) => isNamed(file, name)),
    });
    if (pipeline.workflows.length === 0)
      throw invalidRequest(
        `${commitOf(pipeline.triggerMetadata)} has no such workflow that can run`,
      );
    const access = await ifOffered(
      knotClient(context, repo.knot).query("dev.skein.repo.getAccess", { repo: repoUri(repo) }),
    );
    const marked = { ...pipeline, private: access?.visibility === "private" || undefined };
    const rkey = await transact(context.db, (tx) => announceAndQueue(context, tx, repo, marked));
    return { pipeline: pipelineUri({ knot: repo.knot, rkey }) };
  }),
];

function requestOf({ repo, trigger }: Input<"sh.tangled.ci.triggerPipeline">): Request {
  const sourceRepo = trigger.sourceRepo === repo ? undefined : trigger.sourceRepo || undefined;
  if (sourceRepo && parseRepoDid(sourceRepo) !== sourceRepo)
    throw invalidRequest("`sourceRepo` must be a repository's DID");
  if (trigger.$type === "sh.tangled.ci.trigger#manual") {
    const { sha, ref, inputs = [] } = trigger;
    const fault = inputsFault(inputs);
    if (fault) throw invalidRequest(fault);
    return {
      details: { kind: "manual", manual: { sha: wholeId(sha), ref, inputs }, sourceRepo },
    };
  }
  const { targetBranch, sourceBranch = "", pull } = trigger;
  const sourceSha = wholeId(trigger.sourceSha);
  return pullRequestOf({ targetBranch, sourceSha, sourceBranch, pull }, sourceRepo);
}

function wholeId(sha: string): string {
  if (!isObjectId(sha)) throw invalidRequest("name the commit by its whole id");
  return sha;
}
