import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { lineAsText, type LogLine } from "@skein/lexicons/log-lines";
import { compileWorkflows } from "@skein/workflow/compile";
import { planOf } from "@skein/workflow/plan";
import { expect, onTestFinished } from "vitest";
import { HostExecutor } from "../src/executors/host.ts";
import { type PlanRun, runPlan } from "../src/workflow.ts";

const PUSH = { kind: "push", ref: "refs/heads/main" } as const;

/** Runs a manifest as plain processes. `onText` sees the log as it grows. */
export async function run(
  manifest: object,
  { onText, ...changes }: Partial<PlanRun> & { onText?(text: string): void } = {},
) {
  const workDir = await mkdtemp(join(tmpdir(), "skein-runner-"));
  onTestFinished(() => rm(workDir, { recursive: true }));
  const [compiled] = compileWorkflows(
    [{ name: "a.yml", contents: JSON.stringify(manifest) }],
    PUSH,
  );
  expect(compiled!.errors).toEqual([]);
  const lines: LogLine[] = [];
  const outcome = await runPlan({
    id: "job",
    // A spindle stores its plans, so only what JSON keeps may matter.
    plan: JSON.parse(JSON.stringify(planOf(compiled!.manifest!, PUSH))),
    executor: new HostExecutor({ workDir }),
    variables: {},
    secrets: {},
    timeLimits: { defaultMs: 50_000, maxMs: 50_000 },
    checkOut: async () => "nothing",
    log: { write: async (line) => void (lines.push(line), onText?.(lineAsText(line))) },
    signal: new AbortController().signal,
    ...changes,
  }).catch((error) => ({ status: "thrown", error: error.message }));

  const ends = lines.filter((line) => line.kind === "control" && line.step_status === "end");
  const steps = ends
    .filter((line) => line.step_command)
    .map((end) => {
      const own = lines.filter((line) => line.kind === "data" && line.step_id === end.step_id);
      return { ...end, text: own.map(({ content }) => content).join("\n") };
    });
  return { ...outcome, lines, steps, text: lines.map(lineAsText).join("") };
}
