import { XrpcError } from "@skein/atproto/xrpc/error";
import { UserError } from "@skein/runtime/errors";
import { limitedBody } from "@skein/runtime/http/body";
import type { AppviewConfig } from "../config.ts";
import type { SiteContext } from "./context.ts";
import { PageError } from "./page-error.ts";
import { type Viewer, type Flash, requireViewer } from "./request-state.tsx";
import { hashOf } from "./secrets.ts";
import express, { type Request, type RequestHandler, type Response } from "express";

const MAX_FORM_BYTES = 2 * 1024 * 1024;
/** Never sent back to the page after an error. */
const SENSITIVE = /^(csrf|secret|key|password)$/;

/** A form that a signed-in person has posted. */
export interface Submission<Params> {
  viewer: Viewer;
  params: Params;
  form: FormData;
  /** A field without the space around it. Empty if it was not sent. */
  text(name: string): string;
  /** A field as typed, but for the carriage returns that browsers add. */
  exact(name: string): string;
  request: Request;
  response: Response;
}

/** Where a form that succeeded leads, and what that page then says. */
export interface Done extends Pick<Flash, "notice" | "secret"> {
  /** The default is the page that had the form. */
  to?: string;
}

/**
 * Handles a `Form`: checks who sent it, runs `handle`, and redirects. If `handle` throws a
 * `UserError` or an `XrpcError`, the form comes back with that message and with what was typed.
 */
export function action<Params = Record<string, string>>(
  context: Pick<SiteContext, "config" | "flashes" | "writeLimits">,
  handle: (submission: Submission<Params>) => Promise<Done | void>,
  maxBytes: number = MAX_FORM_BYTES,
): RequestHandler<Params> {
  const { config, flashes, writeLimits } = context;
  return async (typed, response) => {
    const request = typed as Request;
    checkOrigin(config, request);
    const viewer = requireViewer(response);
    const form = await readForm(request, response, maxBytes);
    const exact = (name: string): string => {
      const value = form.get(name);
      return typeof value === "string" ? value.replaceAll("\r\n", "\n") : "";
    };
    if (hashOf(exact("csrf")) !== hashOf(viewer.csrf))
      throw new PageError(
        403,
        "This form has expired",
        "Go back, reload the page, and send it again.",
      );

    const back = refererPath(config, request);
    const flash = { action: request.originalUrl };
    try {
      await writeLimits.spend(viewer.did);
      const text = (name: string): string => exact(name).trim();
      const { to = back, ...said } =
        (await handle({ viewer, params: typed.params, form, text, exact, request, response })) ??
        {};
      await flashes.set(viewer.csrf, { ...flash, ...said });
      response.redirect(303, to);
    } catch (error) {
      if (!(error instanceof UserError || error instanceof XrpcError)) throw error;
      const names = [...form.keys()].filter((name) => !SENSITIVE.test(name));
      await flashes.set(viewer.csrf, {
        ...flash,
        error: error.message,
        values: Object.fromEntries(names.map((name) => [name, exact(name)])),
      });
      response.redirect(303, back);
    }
  };
}

export function checkOrigin({ publicUrl }: AppviewConfig, request: Request): void {
  const { origin = publicUrl } = request.headers;
  if (origin !== publicUrl)
    throw new PageError(403, "Form refused", `Forms are taken only from pages at ${publicUrl}.`);
}

export function refererPath({ publicUrl }: AppviewConfig, request: Request): string {
  const url = URL.parse(request.headers.referer ?? "");
  return url?.origin === publicUrl ? localPath(url.pathname + url.search) : "/";
}

/** A path on this site, never an address on another. */
export function localPath(given: unknown): string {
  return typeof given === "string" && /^\/(?![/\\])\S*$/.test(given) ? given : "/";
}

async function readForm(request: Request, response: Response, limit: number): Promise<FormData> {
  const failure = await new Promise((resolve) =>
    limitedBody(limit, (options) => express.raw({ ...options, type: () => true }))(
      request,
      response,
      resolve,
    ),
  );
  if (failure)
    throw new PageError(
      413,
      "Too large",
      `This form takes at most ${Math.floor(limit / 2 ** 20)} MiB. Go back: what you typed is still there.`,
    );
  // As a stream, a large upload is copied once less, and is freed once it is parsed.
  const bytes = new ReadableStream({
    start(stream): void {
      if (request.body) stream.enqueue(request.body);
      stream.close();
    },
  });
  request.body = undefined;
  const body = new globalThis.Response(bytes, {
    headers: { "content-type": request.headers["content-type"] ?? "" },
  });
  return body.formData().catch(() => {
    throw new PageError(400, "Bad request", "The body is not a form.");
  });
}
