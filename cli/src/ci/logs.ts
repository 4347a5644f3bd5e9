import { parsePipelineUri } from "@skein/atproto/names";
import { lineAsText, type LogLine } from "@skein/lexicons/log-lines";
import { describeError } from "@skein/runtime/errors";
import { z } from "zod";
import { defineStream } from "../command/define.ts";
import { CliError } from "../command/errors.ts";
import { listOf, repoFlag } from "../command/fields.ts";
import type { Forge } from "../forge/forge.ts";
import { untrusted } from "../output/clean.ts";
import { chooseWorkflows, findPipeline, pipelineArgument } from "./find.ts";

const NORMAL_CLOSE = 1000;

export const logs = defineStream({
  name: "ci logs",
  summary: "print a pipeline's logs, following those that still grow",
  args: ["id"],
  input: {
    id: pipelineArgument,
    workflow: listOf("only this workflow", "name", "w"),
    failed: z.boolean().optional().describe("only the steps that failed"),
    repo: repoFlag,
  },
  output: {
    workflow: z.string(),
    step: untrusted,
    text: untrusted.describe("one or more lines"),
    stream: z.enum(["stdout", "stderr", "control"]),
  },
  async *run(input, context) {
    const forge = await context.forge();
    const { repo, pipeline } = await findPipeline(forge, input);
    const { origin } = await forge.spindle(await forge.repo(repo));
    const { knot, rkey } = parsePipelineUri(pipeline.uri) ?? {};
    const chosen = chooseWorkflows(pipeline, input.workflow).filter(
      ({ status }) => !input.failed || status === "failed" || status === "timeout",
    );
    if (chosen.length === 0) context.note("No workflow has failed.");
    for (const { name: workflow, error } of chosen) {
      const read = (): AsyncIterable<LogLine> =>
        readLog(forge, origin, `${knot}/${rkey}/${encodeURIComponent(workflow)}`, context.signal);
      // Reading twice keeps a long log out of memory.
      const wanted = input.failed ? await failingSteps(read()) : undefined;
      yield {
        workflow,
        step: "",
        stream: "control" as const,
        text: `# ${workflow}${input.failed && error ? `: ${error}` : ""}`,
      };
      const steps = new Map<number, string>();
      for await (const line of read()) {
        if (line.kind === "control" && line.step_status === "start")
          steps.set(line.step_id, line.content);
        const text = lineAsText(line);
        if (!text || (wanted && !wanted.has(line.step_id))) continue;
        yield {
          workflow,
          step: steps.get(line.step_id) ?? "",
          text: text.slice(0, -1),
          stream: line.kind === "data" ? line.stream : ("control" as const),
        };
      }
    }
  },
  text: ({ text, stream }, style) => `${stream === "control" ? style.bold(text) : text}\n`,
});

/** Tangled's spindle tells no exit codes, and stops at the step that fails. */
async function failingSteps(log: AsyncIterable<LogLine>): Promise<Set<number>> {
  const failing = new Set<number>();
  let last = 0;
  for await (const line of log) {
    last = line.step_id;
    if (line.kind === "control" && line.exit_code) failing.add(line.step_id);
  }
  return failing.size > 0 ? failing : new Set([last]);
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
