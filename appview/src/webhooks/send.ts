import { createHmac } from "node:crypto";
import { describeError } from "@skein/runtime/errors";
import type { Outbound } from "@skein/runtime/outbound/client";
import type { AttemptRow, Delivery, Webhook } from "./tables.ts";

const TIMEOUT_MS = 30_000;
const MAX_KEPT_CHARS = 4096;
const BODY_WAIT_MS = 1000;

/** The outcome of one try at sending a delivery. */
export interface Attempt extends Pick<AttemptRow, "result" | "requestHeaders" | "response"> {
  mayRetry: boolean;
}

/** Makes one attempt. Throws only if `stopping` cut it short. */
export async function send(
  outbound: Outbound,
  delivery: Delivery & Pick<Webhook, "url" | "secret">,
  stopping: AbortSignal,
): Promise<Attempt> {
  const { url, secret, body } = delivery;
  const headers = {
    "Content-Type": "application/json",
    "User-Agent": delivery.userAgent,
    "X-Tangled-Event": delivery.event,
    "X-Tangled-Hook-ID": String(delivery.hookId),
    "X-Tangled-Repo": delivery.repoName,
    "X-Tangled-Delivery": delivery.id,
    "X-Tangled-Signature-256": `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`,
  };
  const requestHeaders = `POST ${url}\n${asText(Object.entries(headers))}`;
  const late = new AbortController();
  using _timer = setTimeout(
    () => late.abort(new Error(`no answer in ${TIMEOUT_MS / 1000} s`)),
    TIMEOUT_MS,
  );
  try {
    const answer = await outbound.fetch(url, {
      method: "POST",
      body,
      headers,
      redirect: "manual",
      signal: AbortSignal.any([stopping, late.signal]),
    });
    using _bodyTimer = setTimeout(() => late.abort(), BODY_WAIT_MS);
    const response = `${asText([...answer.headers])}\n\n${await startOfBody(answer)}`
      .slice(0, MAX_KEPT_CHARS)
      .trim();
    return {
      result: `HTTP ${answer.status}`,
      mayRetry: answer.status >= 500,
      requestHeaders,
      response,
    };
  } catch (error) {
    stopping.throwIfAborted();
    return { result: describeError(error), mayRetry: true, requestHeaders, response: "" };
  }
}

function asText(headers: [string, string][]): string {
  return headers.map((pair) => pair.join(": ")).join("\n");
}

async function startOfBody({ body }: Response): Promise<string> {
  let text = "";
  try {
    for await (const chunk of body?.pipeThrough(new TextDecoderStream()) ?? [])
      if ((text += chunk).length > MAX_KEPT_CHARS) break;
  } catch {
    // The status has settled the attempt. The body is only for show.
  }
  return text;
}
