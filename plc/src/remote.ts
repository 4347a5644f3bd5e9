import { setTimeout } from "node:timers/promises";
import { backoffMs } from "@skein/runtime/async/backoff";
import { describeError, UserError } from "@skein/runtime/errors";
import { readBody } from "@skein/runtime/outbound/body";
import { VERSION } from "@skein/runtime/version";
import { MAX_BUNDLE_BYTES } from "./bundles/frames.ts";

const TIMEOUT_MS = 120_000;
const MAX_RETRY_AFTER_MS = 3_600_000;
/** Of waits asked for by 429, which do not count as failures. */
const MAX_REFUSALS = 20;

export interface RemoteOptions {
  requestsPerMinute?: number;
  /** How often a request is tried when the network or the server fails. */
  attempts?: number;
  signal?: AbortSignal;
  onWait?(reason: string, ms: number): void;
}

/** A server answered, and said no. */
export class Refusal extends UserError {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** A directory or another mirror, at an address that the operator gave. */
export class Remote {
  readonly url: string;
  readonly #options: RemoteOptions;
  #nextTurnAt = 0;

  constructor(url: string, options: RemoteOptions = {}) {
    if (!/^https?:$/.test(URL.parse(url)?.protocol ?? ""))
      throw new UserError(`"${url}" is not an http or https URL`);
    this.url = url.replace(/\/+$/, "");
    this.#options = options;
  }

  async get(path: string): Promise<Buffer> {
    const { attempts = 4, signal, onWait } = this.#options;
    for (let failures = 0, refusals = 0; ;) {
      const answer = await this.#send(path).catch((error: unknown) => {
        signal?.throwIfAborted();
        return { status: 0, body: Buffer.from(describeError(error)), retryAfter: null };
      });
      if (answer.status === 200) return answer.body;
      const isLimited = answer.status === 429;
      const mayPass = isLimited
        ? ++refusals <= MAX_REFUSALS
        : (answer.status === 0 || answer.status >= 500) && ++failures < attempts;
      const refusal = this.#refusal(answer);
      if (!mayPass) throw refusal;
      const ms =
        retryAfterMs(answer.retryAfter) ??
        backoffMs(failures + refusals, isLimited ? 5000 : 500, 60_000);
      onWait?.(refusal.message, ms);
      this.#nextTurnAt = Math.max(this.#nextTurnAt, Date.now() + ms);
    }
  }

  /** Tried once: the caller cannot know that a failure changed nothing. */
  async post(path: string, value: object): Promise<void> {
    const answer = await this.#send(path, JSON.stringify(value)).catch((error: unknown) => ({
      status: 0,
      body: Buffer.from(describeError(error)),
    }));
    if (answer.status !== 200) throw this.#refusal(answer);
  }

  async #send(
    path: string,
    body?: string,
  ): Promise<{ status: number; body: Buffer; retryAfter: string | null }> {
    const { requestsPerMinute = Infinity, signal } = this.#options;
    const turnAt = Math.max(Date.now(), this.#nextTurnAt);
    this.#nextTurnAt = turnAt + 60_000 / requestsPerMinute;
    while (turnAt > Date.now()) await setTimeout(turnAt - Date.now(), undefined, { signal });
    const response = await fetch(this.url + path, {
      method: body ? "POST" : "GET",
      body,
      headers: {
        "user-agent": `skein/${VERSION}`,
        ...(body && { "content-type": "application/json" }),
      },
      signal: AbortSignal.any([AbortSignal.timeout(TIMEOUT_MS), ...(signal ? [signal] : [])]),
    });
    return {
      status: response.status,
      body: await readBody(response, MAX_BUNDLE_BYTES),
      retryAfter: response.headers.get("retry-after"),
    };
  }

  #refusal({ status, body }: { status: number; body: Buffer }): Refusal {
    const text = body.toString("utf8", 0, 400);
    const said =
      /"(?:message|error)":"((?:[^"\\]|\\.)*)/.exec(text)?.[1] ??
      (text.startsWith("<") ? "" : text.trim());
    return new Refusal(
      status,
      `${this.url} ${status ? `answered ${status}` : "cannot be reached"}${said && `: ${said}`}`,
    );
  }
}

/** The header holds seconds or a date. */
export function retryAfterMs(header: string | null): number | undefined {
  const ms = /^\d+$/.test(header ?? "")
    ? Number(header) * 1000
    : Date.parse(header ?? "") - Date.now();
  return Number.isNaN(ms) ? undefined : Math.min(MAX_RETRY_AFTER_MS, Math.max(0, ms));
}
