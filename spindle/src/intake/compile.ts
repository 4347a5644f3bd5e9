// A released path, for callers that give the trigger a second time, as `occasion`.
import type { Trigger } from "@skein/workflow/trigger";
import * as live from "./compile-commit.ts";

export { type Compiled, readCommit } from "./compile-commit.ts";

export type Request = live.Request & { occasion: Trigger };

type Given = Parameters<typeof live.compileFromKnot>;

export function pullRequestOf(...given: Parameters<typeof live.pullRequestOf>): Request {
  const ref = `refs/heads/${given[0].targetBranch}`;
  return { ...live.pullRequestOf(...given), occasion: { kind: "pull_request", ref } };
}

export function compileFromKnot(
  context: Given[0],
  attached: Given[1],
  repoDid: string,
  { occasion, ...request }: Request,
): Promise<live.Compiled> {
  return live.compileFromKnot(context, attached, repoDid, {
    ...request,
    changedFiles: occasion.changedFiles,
  });
}
