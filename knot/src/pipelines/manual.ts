import { pipelineUri } from "@skein/atproto/names";
import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { headRef, resolveCommit } from "@skein/git/refs";
import { transact } from "@skein/runtime/database/transact";
import { isNamed } from "@skein/workflow/compile";
import { describeVerdicts } from "@skein/workflow/describe";
import { inputsFault } from "@skein/workflow/inputs";
import { WORKFLOW_FOLDER } from "@skein/workflow/limits";
import { shortRef } from "@skein/workflow/trigger";
import { authorizePush } from "../access/authorize.ts";
import { visitorOf } from "../access/levels.ts";
import type { KnotContext } from "../context.ts";
import { locateRepo } from "../repos/locate.ts";
import type { Repo } from "../repos/store.ts";
import { judge, pipelineOf } from "./compile.ts";
import { whyNoRuns } from "./spindle.ts";

/** The knot announces it like any other pipeline, so every spindle and appview learns of it. */
export const startPipelineMethod: XrpcMethod<KnotContext> = authedMethod(
  "dev.skein.pipeline.start",
  async (context, { input, caller }) => {
    const { workflows: names = [], inputs = [] } = input;
    const knot = context.config.hostname;
    const repo = await locateRepo(context, input.repo, caller);
    await authorizePush(context, repo, visitorOf(caller));
    const fault = inputsFault(inputs) ?? (await whyNoRuns(context, repo));
    if (fault) throw invalidRequest(fault);

    const defaultRef = await headRef(repo.folder);
    const { ref, commit } = await findRef(repo, input.ref || defaultRef);
    const all = await judge(repo, commit, { kind: "manual", ref });
    const unknown = names.find((name) => !all.some(({ file }) => isNamed(file, name)));
    if (unknown !== undefined)
      throw invalidRequest(
        `${shortRef(ref)?.name} has no ${WORKFLOW_FOLDER}/${unknown}; it has ${all.map(({ file }) => file).join(", ") || "none"}`,
      );
    const chosen = all.filter(
      ({ file }) => names.length === 0 || names.some((name) => isNamed(file, name)),
    );
    const errors = describeVerdicts(chosen, false).join("\n");
    if (errors && names.length > 0) throw invalidRequest(errors);

    const details = { kind: "manual" as const, manual: { sha: commit, ref, inputs } };
    const pipeline = await pipelineOf(
      { knot, repo, commit, defaultRef, details, pusherDid: caller },
      chosen,
    );
    if (!pipeline)
      throw invalidRequest(errors || `${shortRef(ref)?.name} has no files in ${WORKFLOW_FOLDER}`);
    const { rkey } = await transact(context.db, (tx) =>
      context.events.append(tx, "sh.tangled.pipeline", pipeline),
    );
    return {
      pipeline: pipelineUri({ knot, rkey }),
      workflows: pipeline.workflows.map(({ name }) => name),
    };
  },
);

async function findRef({ folder }: Repo, name: string): Promise<{ ref: string; commit: string }> {
  for (const ref of shortRef(name) ? [name] : [`refs/heads/${name}`, `refs/tags/${name}`]) {
    const commit = /[~^]/.test(ref) ? undefined : await resolveCommit(folder, ref);
    if (commit) return { ref, commit };
  }
  throw new XrpcError(404, "RefNotFound", `there is no branch or tag named ${name}`);
}
