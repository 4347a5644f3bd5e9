import express, { type Express, type Response } from "express";

export function createApp(): Express {
  return express().disable("x-powered-by").disable("etag").set("env", "production");
}

/** Aborts when the response ends or its client goes away. */
export function closeSignal(response: Response): AbortSignal {
  const closed = new AbortController();
  if (response.closed) closed.abort();
  response.once("close", () => closed.abort());
  return closed.signal;
}

/** The 4xx status that Express gives a bad request, such as a malformed URL or body. */
export function clientErrorStatus(error: unknown): number | undefined {
  const { status, expose } = (error ?? {}) as { status?: unknown; expose?: unknown };
  const fromExpress = expose === true || error instanceof URIError;
  return fromExpress && typeof status === "number" && status < 500 ? status : undefined;
}
