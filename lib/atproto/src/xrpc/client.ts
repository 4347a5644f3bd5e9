import type { Procedures, Queries } from "@skein/lexicons/types";
import { describeError } from "@skein/runtime/errors";
import { readBody } from "@skein/runtime/outbound/body";
import { XrpcError } from "./error.ts";
import type { PdsProcedures, PdsQueries } from "./pds-methods.ts";

const DEFAULT_TIMEOUT_MS = 30_000;
const MAX_ANSWER_BYTES = 16 * 1024 * 1024;

type AllQueries = Queries & PdsQueries;
type AllProcedures = Procedures & PdsProcedures;

export interface ClientOptions {
  /** What the server is, such as "knot", so that a failure says which service failed. */
  name: string;
  fetch?: typeof fetch;
  timeoutMs?: number;
  /** The bearer token for a call. */
  token?(nsid: string): Promise<string> | string;
}

/** Calls one server's XRPC methods. Every failure is an `XrpcError`. */
export class XrpcClient {
  readonly #origin: string;
  readonly #options: ClientOptions;

  constructor(origin: string, options: ClientOptions) {
    this.#origin = origin;
    this.#options = options;
  }

  query<Nsid extends keyof AllQueries>(
    nsid: Nsid,
    params: AllQueries[Nsid]["input"],
  ): Promise<AllQueries[Nsid]["output"]> {
    const search = new URLSearchParams();
    for (const [name, value] of Object.entries(params)) {
      for (const each of [value].flat()) if (each !== undefined) search.append(name, String(each));
    }
    return this.#call(nsid, search.size > 0 ? `?${search}` : "");
  }

  procedure<Nsid extends keyof AllProcedures>(
    nsid: Nsid,
    input: AllProcedures[Nsid]["input"],
  ): Promise<AllProcedures[Nsid]["output"]> {
    return this.#call(nsid, "", JSON.stringify(input));
  }

  async #call<Answer>(nsid: string, search: string, body?: string): Promise<Answer> {
    const { name, timeoutMs = DEFAULT_TIMEOUT_MS } = this.#options;
    const server = `the ${name} at ${this.#origin}`;
    const token = await this.#options.token?.(nsid);
    let response: Response;
    let text: string;
    try {
      response = await (this.#options.fetch ?? fetch)(`${this.#origin}/xrpc/${nsid}${search}`, {
        method: body === undefined ? "GET" : "POST",
        headers: {
          ...(body !== undefined && { "content-type": "application/json" }),
          ...(token && { authorization: `Bearer ${token}` }),
        },
        body,
        signal: AbortSignal.timeout(timeoutMs),
      });
      text = (await readBody(response, MAX_ANSWER_BYTES)).toString();
    } catch (error) {
      throw new XrpcError(502, "Unreachable", `${server} did not answer: ${describeError(error)}`);
    }

    const answer = parseObject(text);
    if (response.ok && (answer || text === "")) return answer as Answer;
    const { error, message } = answer ?? {};
    throw new XrpcError(
      response.ok ? 502 : response.status,
      typeof error === "string" ? error : "UpstreamFailure",
      typeof message === "string"
        ? message
        : `${server} gave a bad answer to ${nsid} (${response.status})`,
    );
  }
}

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    return parsed && typeof parsed === "object" ? (parsed as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}
