import type { ServiceContext } from "@skein/atproto/service-context";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { httpOrigin } from "@skein/runtime/hosts";
import type { ServiceKey } from "./service-key.ts";

const TIMEOUT_MS = 15_000;

export type KnotCaller = Pick<ServiceContext<unknown>, "config" | "outbound"> & { key: ServiceKey };

/** Calls a knot in the spindle's own name, unless `isAnonymous`. */
export function knotClient(
  { config, outbound, key }: KnotCaller,
  knot: string,
  { isAnonymous = false, timeoutMs = TIMEOUT_MS } = {},
): XrpcClient {
  return new XrpcClient(httpOrigin(knot, config.dev), {
    name: "knot",
    fetch: outbound.fetch,
    timeoutMs,
    token: isAnonymous ? undefined : (lxm) => key.token(knot, lxm),
  });
}
