import type { LogLine } from "@skein/lexicons/log-lines";
import type { PipelineStatus } from "@skein/lexicons/types";
import { readMessages } from "@skein/runtime/http/read-messages";
import { openSocket } from "@skein/runtime/outbound/client";
import type { Forge } from "./forge.ts";

export async function* jsonMessages<Message>(
  url: string,
  headers: Record<string, string> = {},
  timeoutMs = 100_000,
): AsyncGenerator<Message> {
  for await (const text of readMessages(
    openSocket(url.replace(/^http/, "ws"), { headers }),
    AbortSignal.timeout(timeoutMs),
  ))
    yield JSON.parse(text);
}

/** Reads messages up to and including the first that `isLast` accepts. */
export async function readUntil<Message>(
  url: string,
  isLast: (message: Message) => unknown,
  headers: Record<string, string> = {},
  timeoutMs?: number,
): Promise<Message[]> {
  const messages: Message[] = [];
  for await (const message of jsonMessages<Message>(url, headers, timeoutMs)) {
    messages.push(message);
    if (isLast(message)) return messages;
  }
  throw new Error(`${url} closed early`);
}

/** Every status of one workflow up to its last, or whichever statuses before then `keep` accepts. */
export async function statusesOf(
  { network }: Forge,
  pipeline: string,
  workflow: string,
  keep?: () => boolean,
) {
  type Frame = { event: PipelineStatus };
  const isOurs = ({ event }: Frame) =>
    event.pipeline?.endsWith(`/${pipeline}`) && event.workflow === workflow;
  const isLast = (frame: Frame) =>
    isOurs(frame) && !["pending", "running"].includes(frame.event.status);
  return (await readUntil(`${network.spindle}/events?cursor=1`, isLast))
    .filter(keep ?? isOurs)
    .map(({ event }) => event);
}

export async function resultOf(forge: Forge, pipeline: string, workflow: string) {
  return (await statusesOf(forge, pipeline, workflow)).at(-1)!;
}

async function logUrl({ network }: Forge, pipeline: string, workflow: string) {
  type Frame = { event: PipelineStatus };
  await readUntil<Frame>(`${network.spindle}/events?cursor=1`, ({ event }) =>
    event.pipeline?.endsWith(`/${pipeline}`),
  );
  return `${network.spindle}/logs/${new URL(network.knot).host}/${pipeline}/${encodeURIComponent(workflow)}`;
}

/** The whole log, once the workflow has ended. */
export async function logOf(forge: Forge, pipeline: string, workflow: string) {
  return Array.fromAsync(jsonMessages<LogLine>(await logUrl(forge, pipeline, workflow)));
}

export async function untilLogged(forge: Forge, pipeline: string, workflow: string, text: string) {
  await readUntil<LogLine>(
    await logUrl(forge, pipeline, workflow),
    (line) => line.kind === "data" && line.content.includes(text),
  );
}

/** What the user's steps printed. */
export function printed(log: LogLine[]) {
  const userSteps = log.flatMap((line) =>
    line.kind === "control" && line.step_kind ? [line.step_id] : [],
  );
  return log
    .flatMap((line) =>
      line.kind === "data" && userSteps.includes(line.step_id) ? [line.content] : [],
    )
    .join("\n");
}
