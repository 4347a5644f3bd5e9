import { pipelineUri } from "@skein/atproto/names";
import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod, viewerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { headRef, resolveCommit } from "@skein/git/refs";
import { transact } from "@skein/runtime/database/transact";
import { isNamed, type CompiledWorkflow } from "@skein/workflow/compile";
import { describeErrors } from "@skein/workflow/describe";
import { inputsFault } from "@skein/workflow/inputs";
import { WORKFLOW_FOLDER } from "@skein/workflow/limits";
import { shortRef } from "@skein/workflow/trigger";
import { authorizePush } from "../access/authorize.ts";
import { visitorOf } from "../access/levels.ts";
import { locateRepo } from "../access/locate.ts";
import type { Repo } from "../repos/store.ts";
import { broughtBy, chooseAllowed, chooseNamed } from "./choose.ts";
import type { PipelineContext } from "./context.ts";
import { evaluateWorkflows } from "./evaluate.ts";
import { pipelineOf } from "./event.ts";
import { spindleAsker, whyNoRuns } from "./spindle.ts";

/** The knot announces it like any other pipeline, so every spindle and appview learns of it. */
export const startPipelineMethod: XrpcMethod<PipelineContext> = authedMethod(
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
    const all = await evaluateWorkflows(
      repo,
      commit,
      { kind: "manual", ref },
      undefined,
      spindleAsker(context, repo),
    );
    const unknown = names.find((name) => !all.some(({ file }) => isNamed(file, name)));
    if (unknown !== undefined)
      throw invalidRequest(
        `${shortRef(ref)?.name} has no ${WORKFLOW_FOLDER}/${unknown}; it has ${all.map(({ file }) => file).join(", ") || "none"}`,
      );
    const chosen = names.length > 0 ? chooseNamed(all, names) : chooseAllowed(all, ref);
    const errors = describeErrors(chosen).join("\n");
    if (errors && names.length > 0) throw invalidRequest(errors);

    const details = { kind: "manual" as const, manual: { sha: commit, ref, inputs } };
    const pipeline = await pipelineOf(
      { knot, repo, commit, defaultRef, details, pusherDid: caller },
      chosen,
    );
    if (!pipeline) throw invalidRequest(errors || whyNothingStarts(chosen, ref));
    const { rkey } = await transact(context.db, (tx) =>
      context.events.append(tx, "sh.tangled.pipeline", pipeline),
    );
    return {
      pipeline: pipelineUri({ knot, rkey }),
      workflows: pipeline.workflows.map(({ name }) => name),
    };
  },
);

export const listWorkflowsMethod: XrpcMethod<PipelineContext> = viewerMethod(
  "dev.skein.pipeline.listWorkflows",
  async (context, { input, caller }) => {
    const repo = await locateRepo(context, input.repo, caller);
    const { ref, commit } = await findRef(repo, input.ref || (await headRef(repo.folder)));
    const all = await evaluateWorkflows(repo, commit, { kind: "manual", ref });
    const listed = chooseAllowed(all, ref).map((workflow) => {
      const brought = broughtBy(all, workflow);
      const [error] = workflow.errors;
      const broken = brought.find(({ errors }) => errors.length > 0);
      return {
        file: workflow.file,
        variants: workflow.variants.length,
        brings: brought.map(({ file }) => file),
        error: error
          ? `line ${error.line}: ${error.message}`
          : broken && `it needs ${broken.file}, which has errors`,
        onlyByName: workflow.skipReason,
      };
    });
    return { ref, commit, workflows: listed };
  },
);

function whyNothingStarts(workflows: CompiledWorkflow[], ref: string): string {
  const name = shortRef(ref)?.name;
  if (workflows.length === 0) return `${name} has no files in ${WORKFLOW_FOLDER}`;
  const files = workflows.map(({ file }) => file).join(", ");
  return `no workflow's rules allow a manual run of ${name}; to start one anyway, name it: ${files}`;
}

async function findRef({ folder }: Repo, name: string): Promise<{ ref: string; commit: string }> {
  for (const ref of shortRef(name) ? [name] : [`refs/heads/${name}`, `refs/tags/${name}`]) {
    const commit = /[~^]/.test(ref) ? undefined : await resolveCommit(folder, ref);
    if (commit) return { ref, commit };
  }
  throw new XrpcError(404, "RefNotFound", `there is no branch or tag named ${name}`);
}
