import type { Procedures, Queries } from "@skein/lexicons/types";
import { type GetText, readBody, type TextAnswer } from "@skein/runtime/outbound/body";
import { XrpcError, unreachable } from "./error.ts";
import type { PdsProcedures, PdsQueries } from "./pds-methods.ts";
import type { BlobReference } from "./pds.ts";

export const DEFAULT_TIMEOUT_MS = 30_000;
export const UPLOAD_TIMEOUT_MS = 300_000;
export const MAX_ANSWER_BYTES = 16 * 1024 * 1024;

type AllQueries = Queries & PdsQueries;
type AllProcedures = Procedures & PdsProcedures;

/** A body is empty for a procedure that takes no input. */
interface Body {
  bytes?: string | Uint8Array<ArrayBuffer>;
  type?: string;
}

/** This says how a client reaches one server, and names it in failures. */
export interface ClientOptions {
  /** What the server is, such as "knot", so that a failure says which service failed. */
  name: string;
  fetch?: typeof fetch;
  /** Queries go this quicker way where it is given. */
  getText?: GetText;
  timeoutMs?: number;
  /** Returns the bearer token for a call. */
  token?(nsid: string): Promise<string> | string;
}

/** Calls one server's XRPC methods. Every failure is an `XrpcError`. */
export class XrpcClient {
  readonly origin: string;
  readonly #options: ClientOptions;

  constructor(origin: string, options: ClientOptions) {
    this.origin = origin;
    this.#options = options;
  }

  query<Nsid extends keyof AllQueries>(
    nsid: Nsid,
    params: AllQueries[Nsid]["input"],
  ): Promise<AllQueries[Nsid]["output"]> {
    return this.#call(nsid, queryString(params));
  }

  procedure<Nsid extends keyof AllProcedures>(
    nsid: Nsid,
    input: AllProcedures[Nsid]["input"],
  ): Promise<AllProcedures[Nsid]["output"]> {
    const body =
      input === undefined ? {} : { bytes: JSON.stringify(input), type: "application/json" };
    return this.#call(nsid, "", body);
  }

  /** Stores bytes in a PDS, for a record to name. */
  async uploadBlob(bytes: Uint8Array<ArrayBuffer>, type: string): Promise<BlobReference> {
    const nsid = "com.atproto.repo.uploadBlob";
    return (await this.#call<{ blob: BlobReference }>(nsid, "", { bytes, type }, UPLOAD_TIMEOUT_MS))
      .blob;
  }

  /** A query that answers with bytes of any size. The time limit ends when they begin. */
  async download<Nsid extends keyof AllQueries>(
    nsid: Nsid,
    params: AllQueries[Nsid]["input"],
  ): Promise<Response> {
    const slow = new AbortController();
    const timer = setTimeout(() => slow.abort(new Error("it took too long")), this.#timeoutMs);
    try {
      const token = await this.#options.token?.(nsid);
      const response = await this.#send(nsid + queryString(params), token, slow.signal);
      if (response.ok) return response;
      throw this.#failure(nsid, await this.#read(response));
    } finally {
      clearTimeout(timer);
    }
  }

  get #timeoutMs(): number {
    return this.#options.timeoutMs ?? DEFAULT_TIMEOUT_MS;
  }

  get #server(): string {
    return `the ${this.#options.name} at ${this.origin}`;
  }

  async #call<Answer>(
    nsid: string,
    search: string,
    body?: Body,
    timeoutMs = this.#timeoutMs,
  ): Promise<Answer> {
    const token = await this.#options.token?.(nsid);
    const signal = AbortSignal.timeout(timeoutMs);
    const reply =
      (body ? undefined : await this.#getText(nsid + search, token, signal)) ??
      (await this.#read(await this.#send(nsid + search, token, signal, body)));
    const answer = parseObject(reply.text);
    if (reply.status < 300 && (answer || reply.text === "")) return answer as Answer;
    throw this.#failure(nsid, reply);
  }

  async #getText(
    call: string,
    token: string | undefined,
    signal: AbortSignal,
  ): Promise<TextAnswer | undefined> {
    const headers = { ...(token && { authorization: `Bearer ${token}` }) };
    return this.#options
      .getText?.(`${this.origin}/xrpc/${call}`, { headers, signal, maxBytes: MAX_ANSWER_BYTES })
      .catch(this.#unreachable);
  }

  #send(
    call: string,
    token: string | undefined,
    signal: AbortSignal,
    body?: Body,
  ): Promise<Response> {
    return (this.#options.fetch ?? fetch)(`${this.origin}/xrpc/${call}`, {
      method: body === undefined ? "GET" : "POST",
      headers: {
        ...(body?.type && { "content-type": body.type }),
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: body?.bytes,
      signal,
    }).catch(this.#unreachable);
  }

  async #read(response: Response): Promise<TextAnswer> {
    const text = await readBody(response, MAX_ANSWER_BYTES).then(String, this.#unreachable);
    return { status: response.status, text };
  }

  readonly #unreachable = (error: unknown): never => {
    throw unreachable(this.#server, error);
  };

  #failure(nsid: string, { status, text }: TextAnswer): XrpcError {
    const { error, message } = parseObject(text) ?? {};
    if (status === 404 && error === undefined && nsid.startsWith("dev.skein."))
      return new XrpcError(
        404,
        "MethodNotImplemented",
        `${this.#server} does not offer this: it needs ${nsid}, which only Skein has`,
      );
    return new XrpcError(
      status < 300 ? 502 : status,
      typeof error === "string" ? error : "UpstreamFailure",
      typeof message === "string"
        ? message
        : `${this.#server} gave a bad answer to ${nsid} (${status})`,
    );
  }
}

function queryString(params: object): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) {
    for (const each of [value].flat()) if (each !== undefined) search.append(name, String(each));
  }
  return search.size > 0 ? `?${search}` : "";
}

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    return parsed && typeof parsed === "object" ? (parsed as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}
