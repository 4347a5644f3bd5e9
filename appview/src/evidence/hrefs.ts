import { parsePipelineUri } from "@skein/atproto/names";
import type { AttemptLink } from "@skein/forge/ci/model";
import type { RepoView } from "../repos/lookup.ts";

export function attemptHref(repo: RepoView, id: string): string {
  return `${repo.href}/runs/${encodeURIComponent(id)}`;
}

export function testHref(repo: RepoView, id: string): string {
  return `${repo.href}/tests/${encodeURIComponent(id)}`;
}

export function logHref(repo: RepoView, { pipeline, workflow, attempt }: AttemptLink): string {
  return `${repo.href}/pipelines/${parsePipelineUri(pipeline)?.rkey}/workflow/${encodeURIComponent(workflow)}?attempt=${attempt}`;
}
