// The steps' way out. It connects for them as any program on this machine would, so no packet is forwarded.
import type { LookupAddress, lookup as lookupWithCallback } from "node:dns";
import { lookup } from "node:dns/promises";
import { BlockList, isIP, type LookupFunction } from "node:net";
import { describeError } from "@skein/runtime/errors";
import { type PrepareRequestFunctionResult, RequestError, Server } from "proxy-chain";
import { getProxyForUrl } from "proxy-from-env";

const FORBIDDEN = 403;
const BAD_GATEWAY = 502;

/** Loopback, and the link-local ranges, where a cloud keeps a machine's credentials. */
const OWN_ADDRESSES = new BlockList();
for (const range of ["0.0.0.0/8", "127.0.0.0/8", "169.254.0.0/16", "::/127", "fe80::/10"]) {
  const [address = "", bits] = range.split("/");
  OWN_ADDRESSES.addSubnet(address, Number(bits), familyOf(address));
}

export interface ProxyOptions {
  host: string;
  /** Whether a client at this address is served. */
  serves(address: string): boolean;
  /** Whether a client may reach this address. */
  reaches(address: string): boolean;
}

export function isBeyondMachine(address: string): boolean {
  return !OWN_ADDRESSES.check(address, familyOf(address));
}

/** An HTTP proxy on a free port. It goes through this machine's own proxy where the environment names one. */
export async function serveProxy({
  host,
  serves,
  reaches,
}: ProxyOptions): Promise<AsyncDisposable & { url: string }> {
  const server = new Server({
    host,
    port: 0,
    prepareRequestFunction({ request, hostname, port, isHttp }) {
      if (!serves(request.socket.remoteAddress ?? ""))
        throw new RequestError("This proxy serves only the local network's steps.\n", FORBIDDEN);
      const upstream = getProxyForUrl(`${isHttp ? "http" : "https"}://${hostname}:${port}`);
      return route(hostname.replace(/^\[|\]$/g, ""), upstream, reaches);
    },
  });
  await server.listen();
  return { url: `http://${host}:${server.port}`, [Symbol.asyncDispose]: () => server.close(true) };
}

async function route(
  name: string,
  upstream: string,
  reaches: ProxyOptions["reaches"],
): Promise<PrepareRequestFunctionResult> {
  // Behind a proxy, only the proxy may know a public name.
  if (upstream && !isIP(name) && !/(^|\.)localhost\.?$/i.test(name))
    return { upstreamProxyUrl: upstream };
  const addresses = await lookup(name, { all: true }).catch((error: unknown) => {
    throw new RequestError(`Cannot find ${name}: ${describeError(error)}\n`, BAD_GATEWAY);
  });
  if (!addresses.every(({ address }) => reaches(address)))
    throw new RequestError(`Steps may not reach ${name}: it is this machine's own.\n`, FORBIDDEN);
  if (upstream) return { upstreamProxyUrl: upstream };
  return { dnsLookup: always(addresses) as typeof lookupWithCallback };
}

/** A second look-up could give an address that was not checked. */
function always(addresses: LookupAddress[]): LookupFunction {
  return (_name, { all }, answer) =>
    all ? answer(null, addresses) : answer(null, addresses[0]?.address ?? "", addresses[0]?.family);
}

function familyOf(address: string): "ipv4" | "ipv6" {
  return isIP(address) === 6 ? "ipv6" : "ipv4";
}
