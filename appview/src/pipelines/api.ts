import { pipelineUri } from "@skein/atproto/names";
import { type XrpcMethod, viewerMethod } from "@skein/atproto/xrpc/method";
import { asReported } from "@skein/forge/ci/status";
import { fileOfWorkflow } from "@skein/forge/ci/workflow-names";
import type { Defs } from "@skein/lexicons/types";
import { statusesAround } from "../ci/commit-status.ts";
import type { CiContext } from "../ci/context.ts";
import { type Details, detailsOf } from "../ci/details.ts";
import { type PipelineView, listPipelines } from "../ci/queries.ts";
import { whyUnheard } from "../ci/unheard.ts";
import { pagingArgument, repoArgument } from "../repos/arguments.ts";
import type { Repo } from "../repos/store.ts";
import { starterOf } from "./lookup.ts";

type Wire = Defs["dev.skein.appview.defs#pipeline"];

export const pipelineQueries: XrpcMethod<CiContext>[] = [
  viewerMethod("dev.skein.appview.listPipelines", async (context: CiContext, { input, caller }) => {
    const { limit } = pagingArgument({ limit: input.limit });
    const repo = await repoArgument(context, input.repo, caller);
    const pipelines = await listPipelines(context.db, repo, {
      limit,
      before: input.cursor,
      rkey: input.id,
      branch: input.branch,
      shas: input.sha ? [input.sha] : undefined,
    });
    return {
      pipelines: await wirePipelines(context, repo, pipelines),
      cursor: pipelines[limit - 1]?.rkey,
      notice: await whyUnheard(context, repo),
    };
  }),
];

export async function wirePipelines(
  context: CiContext,
  repo: Repo,
  pipelines: PipelineView[],
): Promise<Wire[]> {
  const ofCommit = await statusesAround(context.db, repo, pipelines);
  return Promise.all(
    pipelines.map(async (pipeline): Promise<Wire> => {
      const { rkey, status, kind, ref, sha, subject, broken, createdAt } = pipeline;
      const details = detailsOf(pipeline);
      return {
        uri: pipelineUri(pipeline),
        id: rkey,
        ...asReported(status),
        commitStatus: ofCommit.get(rkey),
        kind,
        pull: pipeline.pull,
        ref,
        sha,
        subject,
        workflows: wireWorkflows(pipeline, details),
        broken,
        findings: details.findings,
        startedBy: await starterOf(context, pipeline),
        inputs: kind === "manual" ? details.inputs : undefined,
        createdAt,
      };
    }),
  );
}

function wireWorkflows({ workflows }: PipelineView, details: Details): Wire["workflows"] {
  const [needs, variants] = [new Map(details.needs), new Map(details.variants)];
  return workflows.map(({ name, status, latest }) => {
    const variant = variants.get(name);
    return {
      name,
      ...asReported(status),
      error: latest?.error ?? undefined,
      attempt: latest?.attempt || undefined,
      waitsFor: latest?.waitsFor ?? undefined,
      needs: needs.get(fileOfWorkflow(name)),
      variables:
        variant && Object.entries(variant.variables).map(([key, value]) => ({ key, value })),
      startedAt: latest?.startedAt ?? undefined,
      finishedAt: latest?.finishedAt ?? undefined,
    };
  });
}
