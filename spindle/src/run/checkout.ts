import { checkOut, type CheckoutRequest } from "@skein/git/checkout";
import type { CoreContext } from "../core/context.ts";
import { fetchLfsFiles } from "./lfs.ts";

const TOKEN_LIFETIME_S = 30 * 60;

/** Git makes its own connection, so it is pinned to addresses that the outbound policy allows. */
export async function checkOutFromKnot(
  { outbound, key }: Pick<CoreContext, "key" | "outbound">,
  folder: string,
  /** With no `knot`, no token is sent. */
  request: CheckoutRequest & { knot?: string },
  signal: AbortSignal,
): Promise<string> {
  const pin = await outbound.gitPin(new URL(request.url));
  const headers = request.knot
    ? await key.headers(request.knot, "dev.skein.repo.fetch", TOKEN_LIFETIME_S)
    : undefined;
  const summary = await checkOut(folder, request, {
    signal,
    config: { ...pin, "http.followRedirects": "false" },
    // In the environment the token reaches neither a command line nor the checkout's settings.
    env: headers && {
      GIT_CONFIG_COUNT: "1",
      GIT_CONFIG_KEY_0: "http.extraHeader",
      GIT_CONFIG_VALUE_0: `Authorization: ${headers.authorization}`,
    },
  });
  const count = await fetchLfsFiles(folder, {
    url: request.url,
    headers: headers ?? {},
    fetch: outbound.fetch,
    signal,
  });
  return count > 0 ? `${summary}, with LFS files: ${count}` : summary;
}
