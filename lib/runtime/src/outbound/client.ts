import { lookup } from "node:dns";
import { isIP, isIPv6, type LookupFunction } from "node:net";
import {
  Agent,
  buildConnector,
  fetch as undiciFetch,
  request as undiciRequest,
  type RequestInit,
} from "undici";
import { WebSocket } from "ws";
import { type GetText, readBody } from "./body.ts";
import { allowsAddress, mayResolve, type OutboundPolicy } from "./policy.ts";

const CONNECT_TIMEOUT_MS = 10_000;
const MAX_FRAME_BYTES = 8 * 1024 * 1024;

/** Every socket that a service opens has these limits. */
export const SOCKET_LIMITS: WebSocket.ClientOptions = {
  handshakeTimeout: CONNECT_TIMEOUT_MS,
  maxPayload: MAX_FRAME_BYTES,
  perMessageDeflate: false,
};

export class ForbiddenAddressError extends Error {
  constructor(host: string) {
    super(`${host} is not an address that this service may connect to`);
  }
}

/** Opens a socket to an address that the operator chose. */
export function openSocket(url: string, options: WebSocket.ClientOptions = {}): WebSocket {
  return new WebSocket(url, { ...SOCKET_LIMITS, ...options });
}

/**
 * The one way to reach a host that a user named. The address is checked as each connection is
 * made, so neither a redirect nor a changed DNS answer gets around the policy.
 */
export class Outbound implements AsyncDisposable {
  readonly #policy: OutboundPolicy;
  readonly #agent: Agent;

  constructor(policy: OutboundPolicy) {
    this.#policy = policy;
    const connect = buildConnector({ lookup: this.#lookup, timeout: CONNECT_TIMEOUT_MS });
    this.#agent = new Agent({
      connect: (target, done) => {
        const refusal = this.refusalOf(target.hostname);
        if (refusal) done(refusal, null);
        else connect(target, done);
      },
    });
  }

  readonly fetch: typeof fetch = async (input, init) => {
    const request = new Request(input, init);
    if (!/^https?:/.test(request.url)) throw new ForbiddenAddressError(request.url);
    const options = {
      method: request.method,
      headers: [...request.headers],
      body: init?.body ?? request.body,
      redirect: request.redirect,
      signal: init?.signal ?? request.signal,
      duplex: "half",
      dispatcher: this.#agent,
    };
    // undici's types and the platform's describe the same standard.
    return (await undiciFetch(request.url, options as RequestInit)) as unknown as Response;
  };

  /** A GET at a fraction of the cost of `fetch`. Nothing, for a redirect, which needs that. */
  readonly getText: GetText = async (url, { headers, signal, maxBytes }) => {
    if (!/^https?:/.test(url)) throw new ForbiddenAddressError(url);
    const { statusCode: status, body } = await undiciRequest(url, {
      headers,
      signal,
      dispatcher: this.#agent,
    });
    const text = String(await readBody({ body }, maxBytes));
    return status >= 300 && status < 400 ? undefined : { status, text };
  };

  socket(url: string, headers: Record<string, string> = {}): WebSocket {
    const refusal = this.refusalOf(new URL(url).hostname);
    if (refusal) throw refusal;
    return openSocket(url, { headers, lookup: this.#lookup } as WebSocket.ClientOptions);
  }

  /** The allowed addresses of a host, for a program that makes its own connection. */
  async addressesOf(hostname: string): Promise<string[]> {
    const refusal = this.refusalOf(hostname);
    if (refusal) throw refusal;
    return new Promise((resolve, reject) => {
      this.#lookup(hostname.replace(/^\[|\]$/g, ""), { all: true }, (error, found) => {
        if (error || typeof found === "string") reject(error);
        else resolve(found.map(({ address }) => address));
      });
    });
  }

  /** The settings that hold git to the allowed addresses of an http or https URL. */
  async gitPin({ hostname, port, protocol }: URL): Promise<Record<string, string>> {
    const allowed = await this.addressesOf(hostname);
    // An IPv6 address is not looked up, and an old curl refuses one as the host of a pin.
    if (hostname.startsWith("[")) return {};
    const addresses = allowed.map((address) => (isIPv6(address) ? `[${address}]` : address));
    const host = `${hostname}:${port || (protocol === "http:" ? 80 : 443)}`;
    return { "http.curloptResolve": `${host}:${addresses.join(",")}` };
  }

  /** Why a host is refused, as far as can be told without looking it up. */
  refusalOf(hostname: string): ForbiddenAddressError | undefined {
    const host = hostname.replace(/^\[|\]$/g, "");
    const allowed = isIP(host) ? allowsAddress(this.#policy, host) : mayResolve(this.#policy, host);
    return allowed ? undefined : new ForbiddenAddressError(host);
  }

  readonly #lookup: LookupFunction = (hostname, options, done) => {
    lookup(hostname, { ...options, all: true }, (error, found) => {
      if (error) return done(error, "");
      const allowed = found.filter(({ address }) => allowsAddress(this.#policy, address));
      const [first] = allowed;
      if (!first) return done(new ForbiddenAddressError(hostname), "");
      if (options.all) done(null, allowed);
      else done(null, first.address, first.family);
    });
  };

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#agent.destroy();
  }
}
