import { clientErrorStatus } from "@skein/runtime/http/app";
import type { ErrorRequestHandler } from "express";
import { SearchX, TriangleAlert } from "lucide-static";
import { refererPath } from "./actions.ts";
import type { SiteContext } from "./context.ts";
import { Icon } from "./icon.tsx";
import { Layout, sendPage } from "./layout.tsx";
import { PageError } from "./page-error.ts";
import { SignInNeeded } from "./request-state.tsx";

export function showErrors({
  log,
  config,
}: Pick<SiteContext, "config" | "log">): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    if (error instanceof SignInNeeded) {
      const next = request.method === "GET" ? request.originalUrl : refererPath(config, request);
      return response.redirect(303, `/login?next=${encodeURIComponent(next)}`);
    }
    const { status, title, message } = explain(error);
    if (status === 500) log.error({ err: error, path: request.path }, "request failed");
    if (response.headersSent) return void response.destroy();
    sendPage(
      response.status(status),
      <Layout title={title}>
        <div class="empty">
          <Icon svg={status === 404 ? SearchX : TriangleAlert} />
          <h1>{title}</h1>
          <p class="quiet">{message}</p>
          <a href="/">Go to the home page</a>
        </div>
      </Layout>,
    );
  };
}

function explain(error: unknown): PageError {
  if (error instanceof PageError) return error;
  const status = clientErrorStatus(error);
  if (status) return new PageError(status, "Bad request", "This address is malformed.");
  return new PageError(500, "The appview failed", "Its log says why.");
}
