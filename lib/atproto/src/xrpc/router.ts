import { lexicons, ValidationError } from "@skein/lexicons/validate";
import { describeError } from "@skein/runtime/errors";
import { clientErrorStatus } from "@skein/runtime/http/app";
import type { Logger } from "@skein/runtime/logger";
import { limitedBody } from "@skein/runtime/http/body";
import express, { type Request, type Response, Router } from "express";
import type { ServiceAuth } from "../service-auth.ts";
import { Download } from "./download.ts";
import { invalidRequest, XrpcError } from "./error.ts";
import type { XrpcMethod } from "./method.ts";
import { readParams } from "./params.ts";

const MAX_BODY_BYTES = 1024 * 1024;

interface RouterContext {
  log: Logger;
  auth: Pick<ServiceAuth, "verify">;
}

/** Serves `/xrpc/NSID` for each method, with its input checked against its lexicon. */
export function xrpcRouter<Context extends RouterContext>(
  context: Context,
  methods: XrpcMethod<Context>[],
): Router {
  const byNsid = new Map<string, XrpcMethod<Context>>(methods.map((each) => [each.nsid, each]));
  return Router().all("/xrpc/:nsid", async (request, response) => {
    const { nsid } = request.params;
    try {
      const method = byNsid.get(nsid);
      if (!method) throw new XrpcError(404, "MethodNotImplemented", `there is no method ${nsid}`);
      const output = await call(context, method, request, response);
      if (output === undefined) response.end();
      else if (output instanceof Download) await output.send(request, response);
      else response.json(output);
    } catch (error) {
      const failure = asXrpcError(error);
      if (!failure) context.log.error({ err: error, nsid }, "method failed");
      if (response.headersSent) return void response.destroy();
      response.status(failure?.status ?? 500).json({
        error: failure?.tag ?? "InternalServerError",
        message: failure?.message ?? "the server failed, and its log says why",
      });
    }
  });
}

async function call<Context extends RouterContext>(
  context: Context,
  method: XrpcMethod<Context>,
  request: Request,
  response: Response,
): Promise<unknown> {
  const { nsid } = method;
  const isQuery = lexicons.getDefOrThrow(nsid).type === "query";
  const verb = isQuery ? "GET" : "POST";
  if (request.method !== verb) throw new XrpcError(405, "InvalidRequest", `${nsid} takes ${verb}`);

  const checksToken =
    method.needsAuth === "optional" ? "authorization" in request.headers : method.needsAuth;
  const caller = checksToken
    ? await context.auth.verify(request.headers.authorization, nsid, { once: !isQuery })
    : undefined;
  const input = isQuery
    ? readParams(nsid, new URL(request.url, "http://localhost").searchParams)
    : lexicons.assertValidXrpcInput(nsid, await readJson(request, response, method.maxBodyBytes));
  return method.handle(context, { input, caller });
}

async function readJson(
  request: Request,
  response: Response,
  limit = MAX_BODY_BYTES,
): Promise<unknown> {
  const parseJson = limitedBody(limit, express.json);
  const error = await new Promise<unknown>((resolve) => parseJson(request, response, resolve));
  if (clientErrorStatus(error) === 413) {
    throw new XrpcError(413, "PayloadTooLarge", `a body has at most ${limit} bytes`);
  }
  if (error) throw invalidRequest(`the body is not JSON: ${describeError(error)}`);
  if (request.body === undefined) throw invalidRequest("the body must be application/json");
  return request.body;
}

function asXrpcError(error: unknown): XrpcError | undefined {
  if (error instanceof ValidationError) return invalidRequest(error.message);
  return error instanceof XrpcError ? error : undefined;
}
