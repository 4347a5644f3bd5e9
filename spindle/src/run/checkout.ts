import { isIPv6 } from "node:net";
import { checkOut, type CheckoutRequest } from "@skein/git/checkout";
import type { Outbound } from "@skein/runtime/outbound/client";

/** Git makes its own connection, so it is pinned to addresses that the outbound policy allows. */
export async function checkOutFromKnot(
  outbound: Outbound,
  folder: string,
  request: CheckoutRequest,
  signal: AbortSignal,
): Promise<string> {
  const { hostname, port, protocol } = new URL(request.url);
  const allowed = await outbound.addressesOf(hostname);
  const addresses = allowed.map((address) => (isIPv6(address) ? `[${address}]` : address));
  return checkOut(folder, request, {
    signal,
    config: {
      "http.curloptResolve": `${hostname}:${port || (protocol === "http:" ? 80 : 443)}:${addresses.join(",")}`,
      "http.followRedirects": "false",
    },
  });
}
