import { createServer, type MethodConfig } from "@atproto/xrpc-server";
import { lexicons } from "@skein/lexicons/validate";
import { limitedBody } from "@skein/runtime/http/body";
import type { Logger } from "@skein/runtime/logger";
import { Router } from "express";
import type { ServiceAuth } from "../service-auth.ts";
import { Download } from "./download.ts";
import { XrpcError } from "./error.ts";
import { bodyRefusal, sendFailure } from "./failures.ts";
import type { XrpcMethod } from "./method.ts";
import { readParams, withoutParams } from "./params.ts";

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
  // Several of Tangled's answers are not what its lexicons say.
  const server = createServer([...lexicons].map(withoutParams), { validateResponse: false });
  const byNsid = new Map<string, XrpcMethod<Context>>(methods.map((each) => [each.nsid, each]));
  for (const [nsid, method] of byNsid) server.method(nsid, methodConfig(context, method));

  return Router().all("/xrpc/:nsid", (request, response) => {
    const { nsid } = request.params;
    const fail = (error: unknown): void => sendFailure(context.log, response, nsid, error);
    // The library answers these with 501 and 400, but Tangled reads only a 404 as a missing method.
    const missing = (): XrpcError =>
      new XrpcError(404, "MethodNotImplemented", `there is no method ${nsid}`);
    const method = byNsid.get(nsid);
    if (!method) return fail(missing());
    const verb = isQuery(nsid) ? "GET" : "POST";
    if (request.method !== verb)
      return fail(new XrpcError(405, "InvalidRequest", `${nsid} takes ${verb}`));

    // `server.router` is a whole Express 4 app, which would change every request that passes it.
    const limit = bodyLimit(method);
    limitedBody(limit, () => server.routes)(request, response, (error?: unknown) =>
      fail(error ? bodyRefusal(error, limit) : missing()),
    );
  });
}

function methodConfig<Context extends RouterContext>(
  context: Context,
  method: XrpcMethod<Context>,
): MethodConfig<{ credentials: string | undefined }> {
  const { nsid, needsAuth } = method;
  const isProcedure = !isQuery(nsid);
  return {
    opts: { jsonLimit: bodyLimit(method) },
    async auth({ req: { headers } }) {
      const checksToken = needsAuth === "optional" ? "authorization" in headers : needsAuth;
      if (!checksToken) return { credentials: undefined };
      return {
        credentials: await context.auth.verify(headers.authorization, nsid, { once: isProcedure }),
      };
    },
    async handler({ req, res, auth, input: body }) {
      // A compressed body can pass the limit, and be refused, while its contents do not.
      if (res.headersSent) return;
      // The library would drop the failure of a query whose caller has left, and it would go unlogged.
      try {
        const input = isProcedure
          ? body?.body
          : readParams(nsid, new URL(req.url, "http://localhost").searchParams);
        const output = await method.handle(context, { input, caller: auth.credentials });
        if (output instanceof Download) await output.send(req, res);
        else if (output !== undefined) res.json(output);
      } catch (error) {
        sendFailure(context.log, res, nsid, error);
      }
    },
  };
}

function isQuery(nsid: string): boolean {
  return lexicons.getDefOrThrow(nsid).type === "query";
}

function bodyLimit({ maxBodyBytes = MAX_BODY_BYTES }: { maxBodyBytes?: number }): number {
  return maxBodyBytes;
}
