import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import type { XrpcMethod } from "@skein/atproto/xrpc/method";
import { UserError } from "@skein/runtime/errors";
import { AccessDenied } from "../access/authorize.ts";
import { OwnerUnresolved, RepoNotFound } from "../access/locate.ts";

/** Gives the errors that all transports share their XRPC names. */
export function withXrpcErrors<Context>(method: XrpcMethod<Context>): XrpcMethod<Context> {
  return {
    ...method,
    handle: (context, call) =>
      method.handle(context, call).catch((error: unknown) => {
        throw error instanceof UserError ? asXrpcError(error) : error;
      }),
  };
}

function asXrpcError(error: UserError): XrpcError {
  const { message } = error;
  if (error instanceof RepoNotFound) return new XrpcError(404, "RepoNotFound", message);
  if (error instanceof AccessDenied) return new XrpcError(401, "AccessControl", message);
  if (error instanceof OwnerUnresolved) return new XrpcError(502, "UpstreamFailure", message);
  return invalidRequest(message);
}
