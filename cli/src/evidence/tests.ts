import { isFinished } from "@skein/forge/ci/status";
import { TEST_STATUSES } from "@skein/forge/ci/test-status";
import { fileOfWorkflow } from "@skein/forge/ci/workflow-names";
import { formatDuration } from "@skein/runtime/duration";
import { z } from "zod";
import { defineList } from "../command/define.ts";
import { identifier, repoFlag } from "../fields.ts";
import { untrusted } from "../output/clean.ts";
import { findAttempts, attemptChoice, sourceOf } from "./find-attempts.ts";
import { paint } from "./paint.ts";

const HEADLINE_CHARS = 100;

const output = {
  process: z.string().describe("the test's identity, for `skein ci history`"),
  run: z.string().describe("the attempt's id, as in `skein ci runs`"),
  workflow: untrusted,
  commit: z.string(),
  step: z.number(),
  path: untrusted,
  title: untrusted,
  status: z.string(),
  durationMs: z.number().optional(),
  message: untrusted.optional(),
  flaky: z.boolean(),
  allowed: z.boolean().optional().describe("it failed in a step that is allowed to fail"),
  carried: z.boolean().describe("an earlier run did the work"),
};

const took = ({ durationMs }: { durationMs?: number }): string =>
  durationMs === undefined ? "" : formatDuration(durationMs);
const headline = ({ message = "" }: { message?: string }): string =>
  message.length > HEADLINE_CHARS ? `${message.slice(0, HEADLINE_CHARS).toWellFormed()}…` : message;

export const tests = defineList({
  name: "ci tests",
  summary: "list a commit's tests, with failures first",
  args: ["commit"],
  input: {
    ...attemptChoice,
    status: z
      .enum([...TEST_STATUSES, "flaky"])
      .optional()
      .describe("only tests with this result"),
    search: z.string().max(500).optional().describe("words that the path or title must hold"),
  },
  output,
  async *run(input, context) {
    const source = await sourceOf(context, input.repo);
    const attempts = await findAttempts(source, input);
    for (const { workflow, status, steps, warnings } of attempts) {
      if (!isFinished({ status })) context.note(`${workflow} is still ${status}`);
      for (const warning of [...warnings, ...steps.flatMap((step) => step.warnings)])
        context.note(`warning: ${workflow}: ${warning}`);
    }
    for (const status of input.status ? [input.status] : TEST_STATUSES) {
      for (const { id, workflow, commit } of attempts) {
        let cursor: string | undefined;
        do {
          const page = await source.spindle.query("dev.skein.ci.listProcesses", {
            repo: source.repo,
            run: id,
            status,
            q: input.search,
            limit: 200,
            cursor,
          });
          yield* page.observations.map((each) => ({ ...each, workflow, commit }));
          cursor = page.cursor;
        } while (cursor);
      }
    }
  },
  columns: {
    result: ({ status, flaky, allowed }, style) =>
      paint(status, style) + (flaky ? ", flaky" : "") + (allowed ? ", allowed" : ""),
    // A matrix has each test once for each variant.
    test: ({ workflow, path, title }) =>
      (path ? `${path}: ${title}` : title) + workflow.slice(fileOfWorkflow(workflow).length),
    time: took,
    id: (test) => test.process,
    message: headline,
  },
  empty: "No tests match.",
});

export const history = defineList({
  name: "ci history",
  summary: "list one test's latest results",
  args: ["test"],
  input: { test: identifier.describe("its id, from `skein ci tests`"), repo: repoFlag },
  output,
  async run(input, context) {
    const { spindle, repo } = await sourceOf(context, input.repo);
    const answer = await spindle.query("dev.skein.ci.getHistory", { repo, process: input.test });
    return answer.history.map(({ run: { workflow, commit }, observation }) => ({
      ...observation,
      workflow,
      commit,
    }));
  },
  columns: {
    result: ({ status }, style) => paint(status, style),
    commit: ({ commit }) => commit.slice(0, 7),
    run: ({ run }) => run,
    time: took,
    message: headline,
  },
  empty: "No recent run has a result for this test.",
});
