import type { LogLine } from "@skein/lexicons/log-lines";
import { describeError } from "@skein/runtime/errors";
import { socketOrigin } from "@skein/runtime/hosts";
import { readMessages } from "@skein/runtime/http/read-messages";
import { z } from "zod";
import { serviceToken } from "../auth/viewer.ts";
import type { CiContext } from "../ci/context.ts";
import type { StatusRow } from "../ci/tables.ts";
import type { Viewer } from "../web/request-state.tsx";

const NORMAL_CLOSE = 1000;
const common = {
  content: z.string().default(""),
  time: z.string().default(""),
  step_id: z.int().default(0),
  service: z.string().optional().catch(undefined),
};
const flag = z.literal(true).optional().catch(undefined);
const lineSchema = z.discriminatedUnion("kind", [
  z.object({
    ...common,
    kind: z.literal("control"),
    step_status: z.enum(["start", "end"]).default("start"),
    step_kind: z.literal(1).optional().catch(undefined),
    step_command: z.string().optional(),
    exit_code: z.int().optional(),
    stopped: flag,
    skipped: flag,
    allowed: flag,
  }),
  z.object({
    ...common,
    kind: z.literal("data"),
    stream: z.enum(["stdout", "stderr"]).catch("stdout"),
  }),
]);

/**
 * A source is an attempt, and for a private repository the viewer in whose name its log is read.
 */
export type LogSource = StatusRow & { reader?: Viewer };

/**
 * Yields a workflow's log from its start. It ends when the log is whole, and throws if it breaks
 * off.
 */
export async function* readLog(
  context: CiContext,
  source: LogSource,
  signal: AbortSignal,
): AsyncGenerator<LogLine> {
  const { config, outbound } = context;
  const token =
    source.reader &&
    (await serviceToken(context, source.reader, source.spindle, "dev.skein.spindle.readLogs"));
  const path = `${source.knot}/${source.pipelineRkey}/${encodeURIComponent(source.workflow)}`;
  const query = source.attempt > 0 ? `?attempt=${source.attempt}` : "";
  const socket = outbound.socket(
    `${socketOrigin(source.spindle, config.dev)}/logs/${path}${query}`,
    token ? { authorization: `Bearer ${token}` } : {},
  );
  let broken: string | undefined;
  socket.once("close", (code, reason) => {
    if (code !== NORMAL_CLOSE) broken = String(reason) || "the connection was lost";
  });
  for await (const message of readMessages(socket, signal)) {
    const line = lineSchema.safeParse(JSON.parse(message)).data;
    if (line) yield line;
  }
  if (broken) throw new Error(broken);
}

export function describeTrouble({ spindle }: StatusRow, error: unknown): string {
  return `The spindle ${spindle} did not give the log: ${describeError(error)}`;
}
