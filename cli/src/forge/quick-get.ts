import type * as Http from "node:http";

/**
 * This does what an XRPC query needs of `fetch`. Node's own takes longer to start than the rest of
 * a command that reads one page, so it is left for redirects.
 */
export const quickGet: typeof fetch = async (url, init) => {
  // An import of these would load `fetch` too, for the WebSocket that they export.
  const { get } = process.getBuiltinModule(
    String(url).startsWith("https:") ? "node:https" : "node:http",
  ) as typeof Http;
  const body = await new Promise<Http.IncomingMessage>((resolve, reject) => {
    get(String(url), { signal: init?.signal ?? undefined }, resolve).on("error", reject);
  });
  const status = body.statusCode ?? 0;
  if (status < 300 || status >= 400)
    return { status, ok: status < 300, body } as unknown as Response;
  body.destroy();
  return fetch(url, init);
};
