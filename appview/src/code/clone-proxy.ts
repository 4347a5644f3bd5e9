import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { Download } from "@skein/atproto/xrpc/download";
import { describeError } from "@skein/runtime/errors";
import { closeSignal } from "@skein/runtime/http/app";
import { type Request, type Response, Router } from "express";
import { httpCloneUrl } from "../repos/knot.ts";
import { repoOfPage } from "../repos/lookup.ts";
import { PageError } from "../web/page-error.ts";
import type { CodeContext } from "./context.ts";

const GIT_PATH =
  /^\/(?<owner>[^/]+)\/(?<repo>[^/]+)\/(?<rest>info\/refs|git-(?:upload-pack|upload-archive|receive-pack)|info\/lfs(?:\/[\w-]+)+)$/;
/** Cookies belong to this site, so they go neither way. */
const SENT_HEADERS = [
  "accept",
  "authorization",
  "content-encoding",
  "content-type",
  "git-protocol",
  "user-agent",
];
const GIT_TYPE =
  /^application\/(x-git-[a-z-]+|vnd\.git-lfs\+json|octet-stream)(; ?charset=utf-8)?$/;
const MAX_HELD_BYTES = 64 * 1024;

type GitRequest = Request<{ owner: string; repo: string; rest: string }>;

/** Lets `git clone` take a page's address. The knot decides who may read and push. */
export function cloneProxy(context: CodeContext): Router {
  return Router().all(GIT_PATH, async (request: GitRequest, response: Response) => {
    try {
      const answer = await askKnot(context, request, closeSignal(response));
      const header = (name: string): string | undefined => answer.headers.get(name) ?? undefined;
      const type = header("content-type") ?? "";
      await new Download(answer.body ?? [], {
        type: GIT_TYPE.test(type) ? type : "text/plain; charset=utf-8",
        // A knot's own words here would show in a browser's password box, under this site's name.
        headers: { "www-authenticate": answer.status === 401 ? 'Basic realm="git"' : undefined },
      }).send(request, response.status(answer.status));
    } catch (error) {
      if (response.headersSent || response.closed) return void response.destroy();
      if (!(error instanceof PageError)) throw error;
      // Git shows a plain-text body to its user.
      response.status(error.status).type("text").send(`${error.message}\n`);
    }
  });
}

async function askKnot(
  context: CodeContext,
  request: GitRequest,
  signal: AbortSignal,
): Promise<globalThis.Response> {
  const { params, method } = request;
  const repo = await repoOfPage(context, params);
  const { search } = new URL(request.originalUrl, "http://localhost");
  const headers = new Headers({ "x-tangled-repo-owner-handle": repo.owner });
  for (const name of SENT_HEADERS) {
    const value = request.get(name);
    if (value) headers.set(name, value);
  }
  const isSmall = Number(request.get("content-length")) <= MAX_HELD_BYTES;
  const body =
    method === "GET" || method === "HEAD"
      ? undefined
      : isSmall
        ? await buffer(request)
        : Readable.toWeb(request);
  // To be able to follow a redirect, fetch would keep the whole of a push in memory.
  const init = { method, headers, body, signal, duplex: "half", redirect: "error" };
  const url = `${httpCloneUrl(repo, context.config.dev)}/${params.rest}${search}`;
  return context.outbound.fetch(url, init as RequestInit).catch((error: unknown) => {
    throw new PageError(
      502,
      "The knot failed",
      `The knot ${repo.knot} failed: ${describeError(error)}`,
    );
  });
}
