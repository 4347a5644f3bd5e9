// The commands that work on this machine's workflow files, with no network.
import { z } from "zod";
import { defineChange, defineQuery } from "../command/define.ts";
import { host, keyValues } from "../fields.ts";
import { toJson } from "../output/json.ts";

const findings = z.array(z.object({ line: z.int(), message: z.string() }));

export const check = defineQuery({
  name: "ci check",
  summary: "check workflow files, and say which would run",
  args: ["files"],
  input: {
    files: z
      .array(z.string())
      .default([])
      .describe("files, folders or workflow names (default: .tangled/workflows)"),
    event: z
      .enum(["push", "pull_request", "manual", "schedule"])
      .default("push")
      .describe("the trigger"),
    ref: z
      .string()
      .default("refs/heads/main")
      .describe("the pushed ref, or a pull request's target branch"),
    type: z
      .enum(["opened", "reopened", "synchronize", "closed", "merged"])
      .default("opened")
      .describe("what happened to a pull request, for `types` rules"),
    changed: z
      .array(z.string())
      .optional()
      .meta({ description: "a changed file, for `paths` rules", placeholder: "path" }),
  },
  output: {
    workflows: z.array(
      z.looseObject({
        file: z.string(),
        runs: z.boolean(),
        engine: z.string().nullable(),
        packages: z.array(z.string()),
        needs: z.array(z.string()),
        services: z.array(z.looseObject({ name: z.string() })),
        variants: z.array(z.looseObject({ name: z.string() })),
        steps: z.array(
          z.looseObject({
            name: z.string(),
            command: z.string(),
            environment: z.record(z.string(), z.string()),
            runs: z.boolean(),
            runsAfter: z.array(z.enum(["success", "failure"])),
          }),
        ),
        errors: findings,
        warnings: findings,
      }),
    ),
  },
  async run({ files, ...options }, context) {
    const result = await (await import("./check.ts")).check(files, options);
    if (result.workflows.some(({ errors }) => errors.length > 0)) context.exitCode = 1;
    return result;
  },
  text: ({ report }) => report.join("\n") || "There are no workflow files.",
});

export const run = defineChange({
  name: "ci run",
  summary: "run the working tree's workflows on this machine's Docker",
  terminalOnly: true,
  args: ["workflow"],
  input: {
    workflow: z
      .string()
      .optional()
      .describe("the workflow, with those that it needs (default: all but those only for tags)"),
    event: z
      .enum(["push", "pull_request", "manual", "schedule"])
      .optional()
      .describe("the trigger that `when` rules see (default: manual)"),
    ref: z
      .string()
      .optional()
      .describe("the ref that they see, or a pull request's target (default: the current branch)"),
    input: keyValues.describe("an input, as for a manual run"),
    secret: z
      .array(z.string())
      .default([])
      .meta({ description: "pass this environment variable as a secret", placeholder: "name" }),
    nixery: host.optional().describe("the source of images"),
  },
  output: { results: z.array(z.string()) },
  plan: async ({ workflow, ...options }, context) =>
    (await import("./run.ts")).planRun(workflow, options, context),
  text: ({ results }) => `\n${results.join("\n")}`,
});

export const schema = defineQuery({
  name: "ci schema",
  summary: "print the JSON Schema of a workflow file, for editors",
  input: {},
  output: {},
  run: async () =>
    (await import("@skein/workflow/manifest")).manifestSchema as Record<string, never>,
  text: (document) => toJson(document, 2),
});
