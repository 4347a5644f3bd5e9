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

/** The spindle's statuses from its start, up to the first that `isLast` accepts. Other events are left out. */
export async function statusesUntil(
  { network }: Forge,
  isLast: (status: PipelineStatus & { attempt?: number }) => unknown,
  headers: Record<string, string> = {},
) {
  const frames = await readUntil<{ event: PipelineStatus }>(
    `${network.spindle}/events?cursor=1`,
    ({ event }) => event.pipeline && isLast(event),
    headers,
  );
  return frames.map(({ event }) => event).filter(({ pipeline }) => pipeline);
}

/** Every status of one workflow up to its last, or whichever statuses before then `keep` accepts. */
export async function statusesOf(
  forge: Forge,
  pipeline: string,
  workflow: string,
  keep?: () => boolean,
) {
  const isOurs = (each: PipelineStatus) =>
    each.pipeline.endsWith(`/${pipeline}`) && each.workflow === workflow;
  const isLast = (each: PipelineStatus) =>
    isOurs(each) && !["pending", "running"].includes(each.status);
  return (await statusesUntil(forge, isLast)).filter(keep ?? isOurs);
}

export async function resultOf(forge: Forge, pipeline: string, workflow: string) {
  return (await statusesOf(forge, pipeline, workflow)).at(-1)!;
}

/** A pipeline's page once the appview, which hears after the spindle, knows that it has ended. */
export async function endedPage(link: string) {
  const first = await fetch(link);
  await first.text();
  await (await fetch(`${first.url}/live?from=${Number.MAX_SAFE_INTEGER}`)).text();
  return (await fetch(link)).text();
}

async function logUrl(forge: Forge, pipeline: string, workflow: string) {
  const { network } = forge;
  await statusesUntil(forge, (status) => status.pipeline.endsWith(`/${pipeline}`));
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
