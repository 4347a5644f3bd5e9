import { createHmac } from "node:crypto";
import { describeError } from "@skein/runtime/errors";
import type { Outbound } from "@skein/runtime/outbound/client";
import type { Delivery, Webhook } from "./tables.ts";

const TIMEOUT_MS = 30_000;

export interface Attempt {
  result: string;
  mayRetry: boolean;
}

/** Makes one attempt. Throws only if `stopping` cut it short. */
export async function send(
  outbound: Outbound,
  delivery: Delivery & Pick<Webhook, "url" | "secret">,
  stopping: AbortSignal,
): Promise<Attempt> {
  const { url, secret, body } = delivery;
  const late = new AbortController();
  using _timer = setTimeout(
    () => late.abort(new Error(`no answer in ${TIMEOUT_MS / 1000} s`)),
    TIMEOUT_MS,
  );
  try {
    const response = await outbound.fetch(url, {
      method: "POST",
      body,
      redirect: "manual",
      signal: AbortSignal.any([stopping, late.signal]),
      headers: {
        "Content-Type": "application/json",
        "User-Agent": delivery.userAgent,
        "X-Tangled-Event": delivery.event,
        "X-Tangled-Hook-ID": String(delivery.hookId),
        "X-Tangled-Repo": delivery.repoName,
        "X-Tangled-Delivery": delivery.id,
        "X-Tangled-Signature-256": `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`,
      },
    });
    await response.body?.cancel().catch(() => undefined);
    return { result: `HTTP ${response.status}`, mayRetry: response.status >= 500 };
  } catch (error) {
    stopping.throwIfAborted();
    return { result: describeError(error), mayRetry: true };
  }
}
