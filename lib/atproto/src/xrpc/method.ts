import type { Input, Methods, Output } from "@skein/lexicons/types";
import type { Download } from "./download.ts";

/** A call is one request to an XRPC method, as its handler receives it. */
export interface Call<Nsid extends keyof Methods, Caller> {
  /** The input is a query's parameters or a procedure's body, checked against the lexicon. */
  input: Input<Nsid>;
  caller: Caller;
}

/** A method joins an NSID to its handler, and says whether callers must sign in. */
export interface XrpcMethod<Context> {
  nsid: keyof Methods;
  needsAuth: boolean | "optional";
  /** A procedure sets this if its body may be larger than the usual limit. */
  maxBodyBytes?: number;
  handle(context: Context, call: { input: unknown; caller: string | undefined }): Promise<unknown>;
}

/** A method that anyone may call. */
export function openMethod<Context, Nsid extends keyof Methods>(
  nsid: Nsid,
  handle: (context: Context, call: Call<Nsid, undefined>) => Promise<Output<Nsid>>,
): XrpcMethod<Context> {
  return { nsid, needsAuth: false, handle } as XrpcMethod<Context>;
}

/** Defines a method under service auth. `caller` is the verified DID. */
export function authedMethod<Context, Nsid extends keyof Methods>(
  nsid: Nsid,
  handle: (context: Context, call: Call<Nsid, string>) => Promise<Output<Nsid>>,
): XrpcMethod<Context> {
  return { nsid, needsAuth: true, handle } as XrpcMethod<Context>;
}

/** A method that anyone may call, and that shows more to a caller who sends a token. */
export function viewerMethod<Context, Nsid extends keyof Methods>(
  nsid: Nsid,
  handle: (
    context: Context,
    call: Call<Nsid, string | undefined>,
  ) => Promise<Output<Nsid> | Download>,
): XrpcMethod<Context> {
  return { nsid, needsAuth: "optional", handle } as XrpcMethod<Context>;
}

/** Knots and spindles prove whose they are with this. */
export const ownerMethod: XrpcMethod<{ config: { ownerDid: string } }> = openMethod(
  "sh.tangled.owner",
  async ({ config }) => ({ owner: config.ownerDid }),
);
