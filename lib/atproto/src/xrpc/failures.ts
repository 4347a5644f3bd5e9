// How the XRPC server words a failure. Released clients match these statuses, tags and texts.
import { XRPCError as LibraryError } from "@atproto/xrpc-server";
import { ValidationError } from "@skein/lexicons/validate";
import { describeError } from "@skein/runtime/errors";
import { clientErrorStatus } from "@skein/runtime/http/app";
import type { Logger } from "@skein/runtime/logger";
import type { Response } from "express";
import { invalidRequest, XrpcError } from "./error.ts";

/** Rewords the library's refusal of a body. Any other error is returned as it is. */
export function bodyRefusal(error: unknown, limit: number): unknown {
  const cause = error instanceof LibraryError ? error.cause : error;
  if (clientErrorStatus(cause) === 413)
    return new XrpcError(413, "PayloadTooLarge", `a body has at most ${limit} bytes`);
  if (!(error instanceof LibraryError) || cause instanceof ValidationError) return cause;
  if (cause) return invalidRequest(`the body is not JSON: ${describeError(cause)}`);
  const lacksJson = /Content-Type|none was provided/.test(error.message);
  return invalidRequest(lacksJson ? "the body must be application/json" : error.message);
}

/** An unexpected error goes only to the log, since its message may quote a path or a secret. */
export function sendFailure(log: Logger, response: Response, nsid: string, error: unknown): void {
  const failure = asXrpcError(error);
  if (!failure) log.error({ err: error, nsid }, "method failed");
  if (response.headersSent) return void response.destroy();
  response.status(failure?.status ?? 500).json({
    error: failure?.tag ?? "InternalServerError",
    message: failure?.message ?? "the server failed, and its log says why",
  });
}

function asXrpcError(error: unknown): XrpcError | undefined {
  if (error instanceof ValidationError) return invalidRequest(error.message);
  return error instanceof XrpcError ? error : undefined;
}
