import { pipelineUri } from "@skein/atproto/names";
import { asReported } from "@skein/forge/ci/status";
import { fileOfWorkflow } from "@skein/forge/ci/workflow-names";
import type { Defs } from "@skein/lexicons/types";
import type { AppviewContext } from "../context.ts";
import { statusesAround } from "../pipelines/commit-status.ts";
import { type Details, detailsOf } from "../pipelines/details.ts";
import type { PipelineView } from "../pipelines/queries.ts";
import { starterOf } from "../pipelines/scene.ts";
import type { Repo } from "../repos/store.ts";

type Wire = Defs["dev.skein.appview.defs#pipeline"];

export async function wirePipelines(
  context: AppviewContext,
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
  return workflows.map(({ name, status, run }) => {
    const variant = variants.get(name);
    return {
      name,
      ...asReported(status),
      error: run?.error ?? undefined,
      attempt: run?.attempt || undefined,
      waitsFor: run?.waitsFor ?? undefined,
      needs: needs.get(fileOfWorkflow(name)),
      variables:
        variant && Object.entries(variant.variables).map(([key, value]) => ({ key, value })),
      startedAt: run?.startedAt ?? undefined,
      finishedAt: run?.finishedAt ?? undefined,
    };
  });
}
