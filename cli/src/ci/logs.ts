import { parsePipelineUri } from "@skein/atproto/names";
import { hasFailed } from "@skein/forge/ci/status";
import { stepStatusAfter } from "@skein/forge/ci/step-status";
import { inSections, lineAsText, type LogLine } from "@skein/lexicons/log-lines";
import { describeError } from "@skein/runtime/errors";
import { z } from "zod";
import type { Context } from "../command/context.ts";
import { defineStream } from "../command/define.ts";
import { CliError } from "../errors.ts";
import { listOf, repoFlag } from "../fields.ts";
import { sourceOf } from "../evidence/find-attempts.ts";
import type { Forge } from "../forge/forge.ts";
import { untrusted } from "../output/clean.ts";
import {
  chooseWorkflows,
  describeBroken,
  findPipeline,
  type Pipeline,
  pipelineArgument,
} from "./find.ts";

const NORMAL_CLOSE = 1000;

export const logs = defineStream({
  name: "ci logs",
  summary: "print a pipeline's logs, following those that still grow",
  args: ["id"],
  input: {
    id: pipelineArgument,
    workflow: listOf("only this workflow", "name", "w"),
    failed: z.boolean().optional().describe("only the steps that failed"),
    attempt: z.coerce
      .number()
      .int()
      .min(1)
      .optional()
      .describe("this attempt (default: the latest)"),
    service: z.string().optional().describe("only this service's log"),
    repo: repoFlag,
  },
  output: {
    workflow: z.string(),
    step: untrusted,
    service: untrusted.optional().describe("set on a service's log, which follows the steps'"),
    text: untrusted.describe("one or more lines"),
    stream: z.enum(["stdout", "stderr", "control"]),
  },
  async *run(input, context) {
    const forge = await context.forge();
    const { repo, pipeline } = await findPipeline(forge, input);
    const { knot, rkey } = parsePipelineUri(pipeline.uri) ?? {};
    const named = chooseWorkflows(pipeline, input.workflow);
    const chosen = (
      input.attempt ? await atAttempt(context, repo, pipeline, named, input.attempt) : named
    ).filter((each) => !input.failed || hasFailed(each));
    const broken = input.workflow.length > 0 ? [] : (pipeline.broken ?? []);
    for (const file of broken)
      yield {
        workflow: file,
        step: "",
        stream: "control" as const,
        text: `# ${file}: ${describeBroken(pipeline, file)}`,
      };
    if (chosen.length === 0) {
      if (broken.length === 0)
        context.note(input.failed ? "No workflow has failed." : "No workflow ran.");
      return;
    }
    const { origin } = await forge.spindle(await forge.repo(repo));
    let hasService = false;
    for (const { name: workflow, error, attempt } of chosen) {
      const path = `${knot}/${rkey}/${encodeURIComponent(workflow)}${attempt ? `?attempt=${attempt}` : ""}`;
      const read = (): AsyncIterable<LogLine> => readLog(forge, origin, path, context.signal);
      // Reading twice keeps a long log out of memory.
      const wanted = input.failed ? await failingSteps(read()) : undefined;
      yield {
        workflow,
        step: "",
        stream: "control" as const,
        text: `# ${workflow}${input.failed && error ? `: ${error}` : ""}`,
      };
      const steps = new Map<number, string>();
      for await (const line of inSections(read, input.service)) {
        hasService ||= line.service !== undefined;
        if (line.kind === "control" && line.step_status === "start")
          steps.set(line.step_id, line.content);
        const text = lineAsText(line);
        if (!text || (wanted && !wanted.has(line.step_id))) continue;
        yield {
          workflow,
          step: steps.get(line.step_id) ?? "",
          service: line.service,
          text: text.slice(0, -1),
          stream: line.kind === "data" ? line.stream : ("control" as const),
        };
      }
    }
    if (input.service && !hasService)
      throw new CliError("NotFound", `no log has a service named ${input.service}`);
  },
  text: ({ text, stream }, style) => `${stream === "control" ? style.bold(text) : text}\n`,
});

/** Gives the workflows as that attempt left them, less those that had no such attempt. */
async function atAttempt(
  context: Context,
  path: string,
  { uri: pipeline, sha: commit }: Pipeline,
  workflows: Pipeline["workflows"],
  attempt: number,
): Promise<Pipeline["workflows"]> {
  const { spindle, repo } = await sourceOf(context, path);
  const found: Pipeline["workflows"] = [];
  for (const { name } of workflows) {
    const { runs } = await spindle.query("dev.skein.ci.getCommit", {
      repo,
      commit,
      pipeline,
      workflow: name,
    });
    const own = runs.find((each) => each.workflow === name && each.attempt === attempt);
    if (own)
      found.push({ name, attempt, status: own.status, skipped: own.skipped, error: own.error });
  }
  if (found.length > 0) return found;
  throw new CliError("NotFound", `none of these workflows has an attempt ${attempt}`);
}

/**
 * A failure that was allowed is not the one to look at. Tangled's spindle tells no exit codes, and
 * stops at the step that fails.
 */
async function failingSteps(log: AsyncIterable<LogLine>): Promise<Set<number>> {
  const [failing, passedOver] = [new Set<number>(), new Set<number>()];
  const started = new Set<number>();
  for await (const line of log) {
    if (!line.service) started.add(line.step_id);
    if (line.kind !== "control") continue;
    const status = stepStatusAfter(line);
    if (status === "skipped" || status === "allowed") passedOver.add(line.step_id);
    else if (status === "failed" || status === "cancelled") failing.add(line.step_id);
  }
  return failing.size > 0 ? failing : new Set([...started.difference(passedOver)].slice(-1));
}

async function* readLog(
  forge: Forge,
  origin: string,
  path: string,
  signal: AbortSignal,
): AsyncGenerator<LogLine> {
  const [{ WebSocket }, { readMessages }] = await Promise.all([
    import("ws"),
    import("@skein/runtime/http/read-messages"),
  ]);
  const token = await forge.token(origin, "dev.skein.spindle.readLogs");
  const socket = new WebSocket(`${origin.replace(/^http/, "ws")}/logs/${path}`, {
    handshakeTimeout: 10_000,
    headers: token ? { authorization: `Bearer ${token}` } : {},
  });
  let broken: string | undefined;
  socket.once("close", (code, reason) => {
    if (code !== NORMAL_CLOSE) broken = String(reason) || "the connection was lost";
  });
  try {
    // Go leaves out a field that is zero or empty.
    for await (const message of readMessages(socket, signal))
      yield { content: "", step_id: 0, stream: "stdout", ...JSON.parse(message) } as LogLine;
  } catch (error) {
    broken = describeError(error);
  }
  if (broken)
    throw new CliError(
      /: 40[134]$/.test(broken) ? "Forbidden" : "Unavailable",
      `the spindle at ${origin} did not give the log: ${broken}`,
    );
}
