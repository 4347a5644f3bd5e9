import { setTimeout } from "node:timers/promises";
import { hasFailed, hasPassed, reasonOf, statusOf, isFinished } from "@skein/forge/ci/status";
import { describeTrigger } from "@skein/forge/ci/trigger";
import { inOrderOfNeeds } from "@skein/forge/ci/workflow-order";
import { shortRefName } from "@skein/git/ref-names";
import { formatDuration } from "@skein/runtime/duration";
import { z } from "zod";
import { defineList, defineQuery, defineStream } from "../command/define.ts";
import { asCliError } from "../errors.ts";
import { gitRef, repoFlag } from "../fields.ts";
import { plansOf, plansShape } from "../evidence/plans.ts";
import type { Forge } from "../forge/forge.ts";
import { paged } from "../forge/pages.ts";
import { untrusted } from "../output/clean.ts";
import { labelled, lines, toned, when } from "../output/words.ts";
import type { Style } from "../terminal/style.ts";
import {
  describeBroken,
  findPipeline,
  type Pipeline,
  pipelineArgument,
  readPipeline,
} from "./find.ts";

const WATCH_PAUSE_MS = 1000;
/** This is enough for an appview to restart. */
const MAX_MISSED_READS = 30;

const skipped = z
  .boolean()
  .optional()
  .describe("set with cancelled when a rule kept it from starting, such as a need that failed");
const pairs = z.array(z.object({ key: untrusted, value: untrusted })).optional();
export const workflowShape = z.object({
  name: z.string(),
  status: z.string(),
  skipped,
  error: untrusted.optional(),
  attempt: z.number().optional(),
  waitsFor: untrusted.optional(),
  needs: z.array(z.string()).optional(),
  variables: pairs,
  startedAt: z.string().optional(),
  finishedAt: z.string().optional(),
});
const pipelineShape = {
  id: z.string(),
  status: z
    .string()
    .describe(
      "pending, running, success, failed, timeout, cancelled, or unattached if there is no spindle",
    ),
  skipped,
  commitStatus: z.string().optional().describe("the commit's, from all its pipelines"),
  kind: z.string(),
  pull: z
    .object({ uri: z.string(), number: z.int().optional(), type: untrusted.optional() })
    .optional()
    .describe("the pull request that it ran for, and what had happened to that"),
  ref: z.string(),
  sha: z.string(),
  subject: untrusted,
  workflows: z.array(workflowShape),
  broken: z.array(z.string()).optional().describe("the files that have errors"),
  findings: z
    .array(z.object({ file: z.string(), kind: z.string(), line: z.number(), message: untrusted }))
    .optional()
    .describe("errors, warnings, and why files were skipped"),
  startedBy: z.object({ did: z.string(), name: z.string() }).optional(),
  inputs: pairs,
  createdAt: z.string(),
  uri: z.string(),
  url: z.string().optional(),
};

const asPairs = (given: Pipeline["inputs"] = []): string[] =>
  given.map(({ key, value }) => `${key}=${value}`);

function describeState(
  { status, skipped: isSkipped, error, waitsFor }: Omit<z.output<typeof workflowShape>, "name">,
  style: Style,
  took = "",
): string {
  const why = error ? reasonOf(error) : waitsFor && `waiting for ${waitsFor}`;
  return `${toned(statusOf({ status, skipped: isSkipped }), style)}${took}${why ? `: ${why}` : ""}`;
}

export function describeWorkflow(own: z.output<typeof workflowShape>, style: Style): string {
  const { name, variables = [], attempt = 1, startedAt, finishedAt } = own;
  const took =
    startedAt && finishedAt
      ? ` in ${formatDuration(Date.parse(finishedAt) - Date.parse(startedAt))}`
      : "";
  const notes = [...asPairs(variables), ...(attempt > 1 ? [`attempt ${attempt}`] : [])];
  const aside = notes.length > 0 ? style.dim(` [${notes.join(", ")}]`) : "";
  return `  ${name}: ${describeState(own, style, took)}${aside}`;
}

type Standing = Pick<Pipeline, "status" | "commitStatus">;

/** With no id the question is about the commit, which a pass of some other workflow does not clear. */
function decidingStatus(
  { status, commitStatus = status }: Standing,
  id?: string,
): { status: string } {
  return { status: id || !hasPassed({ status }) ? status : commitStatus };
}

/** Says what the pipeline's own status leaves unsaid. */
function caveatOf(pipeline: Standing): string | undefined {
  if (pipeline.status === "unattached")
    return "The repository named no spindle, so nothing ran. Attach one with skein repo edit --spindle HOST.";
  const deciding = decidingStatus(pipeline);
  if (!hasPassed(pipeline) || hasPassed(deciding)) return undefined;
  const what = hasFailed(deciding)
    ? "has failed"
    : isFinished(deciding)
      ? "has a workflow that was cancelled, skipped or not run"
      : "is still being checked";
  return `The commit ${what} in another pipeline. See skein ci list.`;
}

export const list = defineList({
  name: "ci list",
  summary: "list pipelines, newest first",
  input: {
    branch: gitRef.optional().meta({ description: "only of this branch or tag", short: "b" }),
    commit: z
      .string()
      .regex(/^[\da-f]{40}([\da-f]{24})?$/, "must be a whole commit id")
      .optional()
      .meta({ description: "only of this commit", short: "c" }),
    repo: repoFlag,
  },
  output: pipelineShape,
  async *run(input, context) {
    const forge = await context.forge();
    const repo = await forge.repoPath(input.repo);
    yield* paged(
      input,
      async (page) => {
        const answer = await forge.read("dev.skein.appview.listPipelines", {
          repo,
          branch: input.branch,
          sha: input.commit,
          ...page,
        });
        if (answer.notice && !page.cursor) context.note(answer.notice);
        return answer;
      },
      ({ pipelines }) =>
        pipelines.map((each) => ({ ...each, url: forge.page(`${repo}/pipelines/${each.id}`) })),
    );
  },
  columns: {
    id: ({ id }, style) => style.cyan(id),
    status: (each, style) => toned(statusOf(each), style),
    subject: ({ subject }) => subject,
    ref: ({ ref }) => shortRefName(ref),
    event: (each) => (each.pull ? describeTrigger(each) : each.kind),
    started: ({ createdAt }, style) => style.dim(when(createdAt)),
  },
  empty: "There are no such pipelines.",
});

export const view = defineQuery({
  name: "ci view",
  summary: "show a pipeline and its workflows",
  args: ["id"],
  input: {
    id: pipelineArgument,
    exitStatus: z
      .boolean()
      .optional()
      .describe("exit with 1 unless it has passed, and with no id its commit too"),
    repo: repoFlag,
  },
  output: { ...pipelineShape, plans: plansShape },
  async run(input, context) {
    const forge = await context.forge();
    const { repo, pipeline } = await findPipeline(forge, input, input.exitStatus);
    if (input.exitStatus && !hasPassed(decidingStatus(pipeline, input.id))) context.exitCode = 1;
    const plans = await plansOf(context, repo, pipeline);
    return { ...pipeline, plans, url: forge.page(`${repo}/pipelines/${pipeline.id}`) };
  },
  text: ({ id, subject, kind, ref, sha, createdAt, workflows, plans, url, ...rest }, style) =>
    lines(
      `${style.bold(subject || id)}: ${toned(statusOf(rest), style)}`,
      `${rest.pull ? `${describeTrigger({ kind, ...rest })}, from` : `${kind} of`} ${shortRefName(ref) || "a patch"} at ${sha.slice(0, 7)}, ${when(createdAt)}`,
      labelled("Started by", rest.startedBy?.name),
      labelled("Inputs", asPairs(rest.inputs)),
      caveatOf(rest),
      "",
      ...workflows.map((each) => describeWorkflow(each, style)),
      ...(rest.broken ?? []).map(
        (file) => `  ${file}: ${toned("failed", style)}: its file has errors`,
      ),
      ...(rest.findings ?? []).map(
        ({ file, kind: what, line, message }) =>
          what !== "skipped" && `  ${file}:${line}: ${what}: ${message}`,
      ),
      plans.length > 0
        ? `\n${plans.map((each) => `  ${each.workflow}: ${each.plan}, because ${each.reason}`).join("\n")}`
        : undefined,
      style.dim(`\n${url}`),
    ),
});

/** Returns what reads a pipeline anew. While the appview is briefly away, it gives the last reading. */
export function followPipeline(forge: Forge, repo: string): (last: Pipeline) => Promise<Pipeline> {
  let missed = 0;
  return async (last) => {
    try {
      const pipeline = await readPipeline(forge, repo, { id: last.id });
      missed = 0;
      return pipeline ?? last;
    } catch (error) {
      if (asCliError(error).kind !== "Unavailable" || ++missed > MAX_MISSED_READS) throw error;
      return last;
    }
  };
}

export const watch = defineStream({
  name: "ci watch",
  summary: "follow a pipeline to its end, and exit with 0 only if it passed",
  args: ["id"],
  input: { id: pipelineArgument, repo: repoFlag },
  output: {
    id: z.string(),
    workflow: z
      .string()
      .optional()
      .describe("absent from the last item, which is the whole pipeline's"),
    status: z.string(),
    skipped,
    error: untrusted.optional(),
    waitsFor: untrusted.optional(),
  },
  async *run(input, context) {
    const forge = await context.forge();
    const found = await findPipeline(forge, input, true);
    let { pipeline } = found;
    const { id } = pipeline;
    for (const file of pipeline.broken ?? [])
      yield { id, workflow: file, status: "failed", error: describeBroken(pipeline, file) };
    const told = new Map<string, string>();
    const readAgain = followPipeline(forge, found.repo);
    for (;;) {
      for (const { name, status, skipped: isSkipped, error, waitsFor, attempt } of inOrderOfNeeds(
        pipeline.workflows,
      )) {
        const state = `${attempt ?? 1} ${status} ${waitsFor}`;
        if (told.get(name) !== state)
          yield { id, workflow: name, status, skipped: isSkipped, error, waitsFor };
        told.set(name, state);
      }
      const left = pipeline.workflows.filter((each) => !isFinished(each));
      if (left.length === 0 && isFinished(decidingStatus(pipeline, input.id))) break;
      const awaited = left.map(({ name }) => name).join(", ") || "the commit's other pipelines";
      context.progress(`Waiting for ${awaited}`);
      await setTimeout(WATCH_PAUSE_MS, undefined, { signal: context.signal });
      pipeline = await readAgain(pipeline);
    }
    const caveat = caveatOf(pipeline);
    if (caveat) context.note(caveat);
    if (!hasPassed(decidingStatus(pipeline, input.id))) context.exitCode = 1;
    yield { id, status: pipeline.status, skipped: pipeline.skipped };
  },
  text: ({ id, workflow: name, ...state }, style) =>
    `${name ?? `Pipeline ${id}`}: ${describeState(state, style)}`,
});
