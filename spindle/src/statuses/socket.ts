import { parsePipelineUri, parseRepoUri } from "@skein/atproto/names";
import { XrpcError } from "@skein/atproto/xrpc/error";
import type { Pipeline, PipelineStatus, StatusExtras } from "@skein/lexicons/types";
import { encodeFrame, parseCursor } from "@skein/runtime/events/frame";
import type { SocketRoute } from "@skein/runtime/http/sockets";
import { readerOf } from "../access/readers.ts";
import type { CoreContext } from "../core/context.ts";

const POLICY_VIOLATION = 1008;

/** Serves `/events?cursor=`. A private repository's statuses go only to its readers. */
export function statusRoute(
  context: Pick<CoreContext, "auth" | "events" | "readers">,
): SocketRoute {
  const { events, readers } = context;
  return {
    path: /^\/events$/,
    async serve({ request, url, send, close, signal }) {
      const after = parseCursor(url.searchParams.get("cursor")) ?? (await events.latestCursor());
      const reader = await readerOf(context, request, "dev.skein.spindle.subscribeEvents");
      if (reader instanceof XrpcError) return close(POLICY_VIOLATION, "bad token");
      for await (const event of events.follow(after, signal)) {
        const status = JSON.parse(event.json) as Partial<PipelineStatus & Pipeline> & StatusExtras;
        if (status.private) {
          const knot =
            status.triggerMetadata?.repo.knot ?? parsePipelineUri(status.pipeline ?? "")?.knot;
          const repo = parseRepoUri(status.repo ?? "");
          if (!reader || !knot || !repo || !(await readers.mayRead(knot, repo, reader))) continue;
        }
        await send(encodeFrame(event));
      }
    },
  };
}
