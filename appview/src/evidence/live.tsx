import { pause } from "@skein/runtime/async/backoff";
import type { Response } from "express";
import type { VNode } from "preact";
import type { CiContext } from "../ci/context.ts";
import { LiveStream } from "../web/live-stream.ts";
import { PageError } from "../web/page-error.ts";

/** A step's end is no event, so an attempt that is under way is asked about again. */
const BUSY_POLL_MS = 2000;
/** Any repository's event wakes every open page. */
const LEAST_GAP_MS = 750;

/** These are the parts of a page that a stream keeps live, by their ids. */
export interface Parts {
  parts: Record<string, VNode>;
  isBusy: boolean;
}

/** Makes the page follow a stream, whatever frame it is in. */
export function Follow({ href }: { href: string }): VNode {
  return <script type="module" src="/static/live.js" data-live={href} />;
}

export async function streamParts(
  { pipelinesChanged }: CiContext,
  response: Response,
  load: () => Promise<Parts>,
): Promise<void> {
  const stream = new LiveStream(response);
  while (!stream.signal.aborted) {
    const seen = pipelinesChanged.generation;
    // While the spindle is away, the page keeps what it has.
    const { parts, isBusy } = await load().catch((error: unknown): Parts => {
      if (error instanceof PageError) return { parts: {}, isBusy: error.status === 502 };
      throw error;
    });
    for (const [id, part] of Object.entries(parts)) await stream.replace(id, part);
    await pause(LEAST_GAP_MS, stream.signal);
    await pipelinesChanged.wait(seen, stream.signal, isBusy ? BUSY_POLL_MS : undefined);
  }
}
