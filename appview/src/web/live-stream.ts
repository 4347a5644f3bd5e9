import { once } from "node:events";
import { closeSignal } from "@skein/runtime/http/app";
import type { Response } from "express";
import type { VNode } from "preact";
import { renderFor } from "./request-state.tsx";

const HEARTBEAT_MS = 25_000;

/** Sends a page fresh parts of itself as server-sent events, so that only the server has templates. */
export class LiveStream {
  readonly signal: AbortSignal;
  readonly #response: Response;
  readonly #lastSent = new Map<string, string>();

  constructor(response: Response) {
    this.#response = response;
    this.signal = closeSignal(response);
    response.writeHead(200, {
      "content-type": "text/event-stream",
      "cache-control": "no-store",
      "x-accel-buffering": "no",
    });
    response.write("retry: 1000\n\n");
    if (this.signal.aborted) return;
    const heartbeat = setInterval(() => void this.#write(":\n\n"), HEARTBEAT_MS);
    this.signal.addEventListener("abort", () => clearInterval(heartbeat));
  }

  /** A page that reconnects says the last `position` that it saw. */
  async replace(target: string, part: VNode, position?: number): Promise<void> {
    const html = renderFor(this.#response, part);
    if (this.#lastSent.get(target) === html) return;
    this.#lastSent.set(target, html);
    await this.#send("replace", { target, html }, position);
  }

  append(target: string, part: VNode, position?: number): Promise<void> {
    return this.#send("append", { target, html: renderFor(this.#response, part) }, position);
  }

  /** For a change that leaves nothing of the page as it was. */
  reload(): void {
    this.#response.end("event: reload\ndata: {}\n\n");
  }

  finish(): void {
    this.#response.end("event: done\ndata: {}\n\n");
  }

  #send(event: string, patch: object, position: number | undefined): Promise<void> {
    const id = position === undefined ? "" : `id: ${position}\n`;
    return this.#write(`${id}event: ${event}\ndata: ${JSON.stringify(patch)}\n\n`);
  }

  async #write(text: string): Promise<void> {
    if (this.signal.aborted || this.#response.writableEnded || this.#response.write(text)) return;
    await once(this.#response, "drain", { signal: this.signal }).catch(() => undefined);
  }
}
