import { reasonOf, statusOf, WIRE_STATUSES } from "@skein/forge/ci/status";
import { z } from "zod";
import { defineList, defineQuery } from "../command/define.ts";
import { gitRef, repoFlag } from "../fields.ts";
import { untrusted } from "../output/clean.ts";
import { findCommit, attemptChoice, sourceOf } from "./find-attempts.ts";
import { paint } from "./paint.ts";

const attemptShape = {
  id: z.string(),
  workflow: untrusted,
  attempt: z.number(),
  commit: z.string(),
  ref: untrusted,
  status: z.string(),
  skipped: z.boolean().optional().describe("set with cancelled when a need did not pass"),
  error: untrusted.optional(),
  plan: z.string().optional(),
  reason: untrusted.optional(),
  createdAt: z.string(),
};

export const runs = defineList({
  name: "ci runs",
  summary: "list every attempt at a workflow, with its plan and the reason",
  input: {
    workflow: z.string().optional().meta({ description: "only this workflow file", short: "w" }),
    branch: gitRef.optional().meta({ description: "only this branch or tag", short: "b" }),
    status: z.enum(WIRE_STATUSES).optional().describe("only this status"),
    plan: z.enum(["run", "reuse", "resume"]).optional().describe("only this plan"),
    repo: repoFlag,
  },
  output: attemptShape,
  async *run({ repo: named, workflow, branch, status, plan }, context) {
    const { spindle, repo } = await sourceOf(context, named);
    let cursor: string | undefined;
    do {
      const page = await spindle.query("dev.skein.ci.listRuns", {
        repo,
        workflow,
        branch,
        status,
        plan,
        cursor,
      });
      yield* page.runs;
      cursor = page.cursor;
    } while (cursor);
  },
  columns: {
    id: ({ id }) => id,
    status: (each, style) => paint(statusOf(each), style),
    workflow: ({ workflow }) => workflow,
    commit: ({ commit }) => commit.slice(0, 7),
    plan: ({ plan }) => plan,
    reason: ({ reason, error }) => reason ?? (error && reasonOf(error)),
  },
  empty: "No runs match.",
});

export const evidence = defineQuery({
  name: "ci evidence",
  summary: "show what was checked for a commit: its failures, and what was run, reused or skipped",
  args: ["commit"],
  input: { commit: attemptChoice.commit, repo: repoFlag },
  output: {
    commit: z.string(),
    status: z.string().describe("the combined result, or none"),
    isSkipped: z
      .boolean()
      .optional()
      .describe("set with cancelled when only skips keep it from passing"),
    runs: z.array(z.object(attemptShape)).describe("the latest attempt at each workflow"),
    skipped: z.array(z.object({ workflow: untrusted, reason: untrusted })),
    areas: z.array(z.object({ name: untrusted, state: z.string() })),
    failures: z.array(
      z.object({
        workflow: untrusted.optional(),
        path: untrusted,
        title: untrusted,
        message: untrusted.optional(),
        allowed: z.boolean().optional().describe("its step is allowed to fail"),
      }),
    ),
  },
  async run(input, context) {
    const source = await sourceOf(context, input.repo);
    const commit = await findCommit(source, input.commit);
    const { summary, latest, ...rest } = await source.spindle.query("dev.skein.ci.getCommit", {
      repo: source.repo,
      commit,
    });
    const counted = rest.runs.filter(({ id }) => latest.includes(id));
    return {
      ...rest,
      commit,
      runs: counted,
      failures: rest.failures.map((each) => ({
        ...each,
        workflow: counted.find(({ id }) => id === each.run)?.workflow,
      })),
      status: summary?.status ?? "none",
      isSkipped: summary?.skipped,
      areas: summary?.areas ?? [],
    };
  },
  text: (value, style) =>
    [
      `${value.commit.slice(0, 7)}: ${value.status === "none" ? "nothing ran" : paint(statusOf({ ...value, skipped: value.isSkipped }), style)}`,
      ...value.failures.map(({ workflow, path, title, message = "", allowed }) => {
        const name = allowed ? style.yellow(`${title} (allowed to fail)`) : style.red(title);
        const where = [path, workflow && `in ${workflow}`].filter(Boolean).join(" ");
        return `\n${name} ${where}\n${message.replace(/^/gm, "  ")}`;
      }),
      "",
      ...value.runs.map(({ workflow, plan, reason, error, ...state }) => {
        const why = plan ? `${plan}, because ${reason}` : error && reasonOf(error);
        return `${paint(statusOf(state), style, 9)} ${workflow}${why ? `: ${why}` : ""}`;
      }),
      ...value.skipped.map(
        ({ workflow, reason }) => `${"".padEnd(9)} ${workflow}: skip, because ${reason}`,
      ),
      ...value.areas.map(({ name, state }) => `${paint(state, style, 9)} area ${name}`),
    ].join("\n"),
});
