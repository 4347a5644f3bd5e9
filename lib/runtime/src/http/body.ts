import type { Request, RequestHandler, Response } from "express";

type Parser = (request: Request, response: Response, next: (error?: unknown) => void) => void;

/** Express's parsers read an oversized body to its end before they refuse it. This refuses at the limit. */
export function limitedBody<Params = Request["params"]>(
  limit: number,
  makeParser: (options: { limit: number }) => Parser,
): RequestHandler<Params> {
  const parse = makeParser({ limit });
  return (request, response, next) => {
    let size = 0;
    let isSettled = false;
    const settle = (error?: unknown): void => {
      request.off("data", count);
      if (!isSettled) next(error);
      isSettled = true;
    };
    const count = (chunk: Buffer): void => {
      if ((size += chunk.length) > limit)
        settle(
          Object.assign(new Error(`a body has at most ${limit} bytes`), {
            status: 413,
            expose: true,
          }),
        );
    };
    parse(request as unknown as Request, response, settle);
    if (isSettled) return;
    // Listening starts the flow, and a parser that first checks a token would miss the beginning.
    if (request.readableFlowing) request.on("data", count);
    else request.once("resume", () => request.on("data", count));
  };
}
