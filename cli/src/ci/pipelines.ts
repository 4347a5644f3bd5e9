import { setTimeout } from "node:timers/promises";
import { formatDuration } from "@skein/runtime/duration";
import { z } from "zod";
import { defineList, defineQuery, defineStream } from "../command/define.ts";
import { asCliError } from "../command/errors.ts";
import { gitRef, repoFlag } from "../command/fields.ts";
import { plansOf, plansShape } from "../evidence/plans.ts";
import { paged } from "../forge/pages.ts";
import { untrusted } from "../output/clean.ts";
import { lines, toned, when } from "../output/words.ts";
import { findPipeline, isSettled, pipelineArgument, readPipeline } from "./find.ts";

const WATCH_PAUSE_MS = 1000;
/** Enough for an appview to restart. */
const MAX_MISSED_READS = 30;

const workflow = z.object({
  name: z.string(),
  status: z.string(),
  error: untrusted.optional(),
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
  kind: z.string(),
  ref: z.string(),
  sha: z.string(),
  subject: untrusted,
  workflows: z.array(workflow),
  createdAt: z.string(),
  uri: z.string(),
  url: z.string().optional(),
};

const shortRef = (ref: string): string => ref.replace(/^refs\/(heads|tags)\//, "");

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
      (page) =>
        forge.read("dev.skein.appview.listPipelines", {
          repo,
          branch: input.branch,
          sha: input.commit,
          ...page,
        }),
      ({ pipelines }) =>
        pipelines.map((each) => ({ ...each, url: forge.page(`${repo}/pipelines/${each.id}`) })),
    );
  },
  columns: {
    id: ({ id }, style) => style.cyan(id),
    status: ({ status }, style) => toned(status, style),
    subject: ({ subject }) => subject,
    ref: ({ ref }) => shortRef(ref),
    event: ({ kind }) => kind,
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
    exitStatus: z.boolean().optional().describe("exit with 1 unless it has passed"),
    repo: repoFlag,
  },
  output: { ...pipelineShape, plans: plansShape },
  async run(input, context) {
    const forge = await context.forge();
    const { repo, pipeline } = await findPipeline(forge, input, input.exitStatus);
    if (input.exitStatus && pipeline.status !== "success") context.exitCode = 1;
    const plans = await plansOf(context, repo, pipeline);
    return { ...pipeline, plans, url: forge.page(`${repo}/pipelines/${pipeline.id}`) };
  },
  text: ({ id, status, subject, kind, ref, sha, createdAt, workflows, plans, url }, style) =>
    lines(
      `${style.bold(subject || id)}: ${toned(status, style)}`,
      `${kind} of ${shortRef(ref)} at ${sha.slice(0, 7)}, ${when(createdAt)}\n`,
      ...workflows.map(({ name, status: own, error, startedAt, finishedAt }) => {
        const took =
          startedAt && finishedAt
            ? ` in ${formatDuration(Date.parse(finishedAt) - Date.parse(startedAt))}`
            : "";
        return `  ${name}: ${toned(own, style)}${took}${error ? `: ${error}` : ""}`;
      }),
      plans.length > 0
        ? `\n${plans.map((each) => `  ${each.workflow}: ${each.plan}, because ${each.reason}`).join("\n")}`
        : undefined,
      style.dim(`\n${url}`),
    ),
});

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
    error: untrusted.optional(),
  },
  async *run(input, context) {
    const forge = await context.forge();
    const found = await findPipeline(forge, input, true);
    let { pipeline } = found;
    const { id } = pipeline;
    const told = new Map<string, string>();
    for (let missed = 0; ;) {
      for (const { name, status, error } of pipeline.workflows) {
        if (told.get(name) !== status) yield { id, workflow: name, status, error };
        told.set(name, status);
      }
      const left = pipeline.workflows.filter((each) => !isSettled(each));
      if (left.length === 0) break;
      context.progress(`Waiting for ${left.map(({ name }) => name).join(", ")}`);
      await setTimeout(WATCH_PAUSE_MS, undefined, { signal: context.signal });
      try {
        pipeline = (await readPipeline(forge, found.repo, { id })) ?? pipeline;
        missed = 0;
      } catch (error) {
        if (asCliError(error).kind !== "Unavailable" || ++missed > MAX_MISSED_READS) throw error;
      }
    }
    if (pipeline.status !== "success") context.exitCode = 1;
    yield { id, status: pipeline.status };
  },
  text: ({ id, workflow: name, status, error }, style) =>
    `${name ?? `Pipeline ${id}`}: ${toned(status, style)}${error ? `: ${error}` : ""}`,
});
