import { UserError } from "@skein/runtime/errors";
import { clientErrorStatus } from "@skein/runtime/http/app";
import type { ErrorRequestHandler, Response } from "express";
import { AccessDenied } from "../access/authorize.ts";
import { BadRepoPath, OwnerUnresolved, RepoNotFound } from "../access/locate.ts";
import type { CoreContext } from "../core/context.ts";
import { CredentialsNeeded } from "./credentials.ts";

/** Answers a failed git or LFS request. `send` words the body. */
export function answerFailures(
  { log, config }: Pick<CoreContext, "config" | "log">,
  send: (response: Response, message: string) => void,
): ErrorRequestHandler {
  return (error: Error, _request, response, _next) => {
    const status = statusOf(error);
    if (!status && !response.closed) log.error({ err: error }, "request failed");
    if (response.headersSent) return void response.destroy();
    if (status === 401) response.set("www-authenticate", `Basic realm="${config.hostname}"`);
    send(
      response.status(status ?? 500),
      status ? error.message : "the knot failed, and its log says why",
    );
  };
}

function statusOf(error: unknown): number | undefined {
  if (error instanceof CredentialsNeeded) return 401;
  if (error instanceof AccessDenied) return 403;
  if (error instanceof RepoNotFound || error instanceof BadRepoPath) return 404;
  if (error instanceof OwnerUnresolved) return 502;
  return error instanceof UserError ? 422 : clientErrorStatus(error);
}
