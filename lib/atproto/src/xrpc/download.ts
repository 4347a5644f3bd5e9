import { pipeline } from "node:stream/promises";
import type { Request, Response } from "express";

type Body = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

interface Details {
  type: string;
  /** Offers to save it under this name. */
  filename?: string;
  headers?: Record<string, string | undefined>;
}

/** An answer that is a stream of bytes. Users wrote them, so they can never run as a page. */
export class Download {
  readonly #body: Body;
  readonly #details: Details;

  constructor(body: Body, details: Details) {
    this.#body = body;
    this.#details = details;
  }

  async send(request: Request, response: Response): Promise<void> {
    const { type, filename, headers = {} } = this.#details;
    if (filename) response.attachment(filename);
    for (const [name, value] of Object.entries(headers)) if (value) response.setHeader(name, value);
    response.setHeader("content-type", type);
    response.setHeader("cache-control", "private, no-cache");
    response.setHeader("x-content-type-options", "nosniff");
    response.setHeader(
      "content-security-policy",
      "default-src 'none'; style-src 'unsafe-inline'; img-src 'self' data:; media-src 'self'; sandbox",
    );
    const isFresh = headers.etag !== undefined && request.get("if-none-match") === headers.etag;
    if (isFresh || request.method === "HEAD") {
      if (this.#body instanceof ReadableStream) await this.#body.cancel();
      return void response.status(isFresh ? 304 : response.statusCode).end();
    }
    await pipeline(this.#body, response).catch((error: NodeJS.ErrnoException) => {
      // A reader who leaves is no fault.
      if (error.code !== "ERR_STREAM_PREMATURE_CLOSE") throw error;
    });
  }
}
