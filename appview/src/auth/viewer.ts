import { serviceDid } from "@skein/atproto/names";
import { Session } from "@skein/atproto/session";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { lexicons } from "@skein/lexicons/validate";
import { describeError, UserError } from "@skein/runtime/errors";
import { httpOrigin } from "@skein/runtime/hosts";
import type { Viewer } from "../web/request-state.tsx";
import type { AuthContext } from "./context.ts";

/** Writes records as the viewer. Each write is indexed at once, ahead of its echo from Jetstream. */
export async function sessionOf(
  {
    addressing,
    oauth,
    records,
    outbound,
  }: Pick<AuthContext, "addressing" | "oauth" | "outbound" | "records">,
  { did, name }: Viewer,
): Promise<Session> {
  const tokens = await oauth.restore(did).catch((error: unknown) => {
    throw new UserError(
      `Your PDS did not renew this sign-in (${describeError(error)}). Sign out, and sign in again.`,
    );
  });
  const { aud: pdsUrl } = await tokens.getTokenInfo(false);
  const { AgentClient } = await import("@skein/atproto/xrpc/agent-client");
  const pds = new AgentClient(new URL(pdsUrl).origin, (url, init) =>
    tokens.fetchHandler(url, init),
  );
  return new Session({ did, handle: name }, pds, {
    addressing,
    onWrite: (write) => records.applyOwn(write),
    fetch: outbound.fetch,
  });
}

/** A service-auth token in the viewer's name. One for a procedure counts once, so it is never cached. */
export async function serviceToken(
  context: AuthContext,
  viewer: Viewer,
  host: string,
  lxm: string,
): Promise<string> {
  const key = `${viewer.did} ${host} ${lxm}`;
  const cached = context.readTokens.get(key);
  if (cached) return cached;
  const { pds } = await sessionOf(context, viewer);
  const { token } = await pds.query("com.atproto.server.getServiceAuth", {
    aud: serviceDid(host),
    lxm,
  });
  if (lexicons.getDef(lxm)?.type !== "procedure") context.readTokens.set(key, token);
  return token;
}

/** A client for a knot or a spindle, which calls in the viewer's name if one is given. */
export function serverClient(
  context: AuthContext,
  name: "knot" | "spindle",
  host: string,
  { viewer, timeoutMs }: { viewer?: Viewer; timeoutMs?: number } = {},
): XrpcClient {
  return new XrpcClient(httpOrigin(host, context.config.dev), {
    name,
    timeoutMs,
    fetch: context.outbound.fetch,
    getText: context.outbound.getText,
    token: viewer && ((lxm) => serviceToken(context, viewer, host, lxm)),
  });
}

/** @deprecated It is in `web/request-state.tsx`. */
export type { Viewer } from "../web/request-state.tsx";
