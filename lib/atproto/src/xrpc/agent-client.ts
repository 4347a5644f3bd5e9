// `@atproto/api` is slow to load and large, so only the appview imports this, at its first use.
import { Agent, lexToJson, XRPCError as AgentError } from "@atproto/api";
import { readBody } from "@skein/runtime/outbound/body";
import { DEFAULT_TIMEOUT_MS, MAX_ANSWER_BYTES, UPLOAD_TIMEOUT_MS } from "./client.ts";
import { unreachable, XrpcError } from "./error.ts";
import type { PdsProcedures, PdsQueries } from "./pds-methods.ts";
import type { BlobReference, Pds } from "./pds.ts";

/** Sends a request with the account's credentials. An OAuth session's `fetchHandler` is one. */
type SignedFetch = (url: string, init: RequestInit) => Promise<Response>;

/** Calls a PDS through an `Agent`, with the limits and the failures of Skein's other clients. */
export class AgentClient implements Pds {
  readonly origin: string;
  readonly #server: string;
  readonly #agent: Agent;

  constructor(origin: string, signedFetch: SignedFetch) {
    this.origin = origin;
    this.#server = `the PDS at ${origin}`;
    // An `Agent` reads an answer of any size, and a user chooses the PDS.
    this.#agent = new Agent(async (path, init) => {
      try {
        const response = await signedFetch(origin + path, init);
        const body = await readBody(response, MAX_ANSWER_BYTES);
        return new Response(body.length > 0 ? body : null, response);
      } catch (error) {
        throw unreachable(this.#server, error);
      }
    });
  }

  query<Nsid extends keyof PdsQueries>(
    nsid: Nsid,
    params: PdsQueries[Nsid]["input"],
  ): Promise<PdsQueries[Nsid]["output"]> {
    return this.#call(nsid, { params });
  }

  procedure<Nsid extends keyof PdsProcedures>(
    nsid: Nsid,
    input: PdsProcedures[Nsid]["input"],
  ): Promise<PdsProcedures[Nsid]["output"]> {
    return this.#call(nsid, { body: input });
  }

  async uploadBlob(body: Uint8Array<ArrayBuffer>, encoding: string): Promise<BlobReference> {
    const request = { body, encoding, timeoutMs: UPLOAD_TIMEOUT_MS };
    return (await this.#call<{ blob: BlobReference }>("com.atproto.repo.uploadBlob", request)).blob;
  }

  async #call<Answer>(
    nsid: string,
    {
      params,
      body,
      encoding,
      timeoutMs = DEFAULT_TIMEOUT_MS,
    }: { params?: object; body?: unknown; encoding?: string; timeoutMs?: number },
  ): Promise<Answer> {
    const options = { encoding, signal: AbortSignal.timeout(timeoutMs) };
    const { data } = await this.#agent.call(nsid, params, body, options).catch((error: unknown) => {
      throw error instanceof AgentError ? this.#failure(nsid, error) : error;
    });
    // An `Agent` makes objects of blobs, links and bytes, but records are checked and indexed as JSON.
    return lexToJson(data) as Answer;
  }

  #failure(nsid: string, { status, error, message, cause }: AgentError): XrpcError {
    if (cause instanceof XrpcError) return cause;
    const badAnswer = `${this.#server} gave a bad answer to ${nsid}`;
    // The library's statuses below 400 stand for an answer that it could not read.
    if (status < 400) return new XrpcError(502, "UpstreamFailure", badAnswer);
    // A sign-in has only the methods and collections that there were when it was made.
    if (error === "ScopeMissingError" || message.startsWith("Missing required scope"))
      return new XrpcError(
        status,
        error,
        "Your sign-in does not allow this yet. Sign out, and sign in again.",
      );
    // Where the PDS gives no message, the library repeats the tag.
    return new XrpcError(status, error, message === error ? `${badAnswer} (${status})` : message);
  }
}
