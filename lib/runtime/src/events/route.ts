import type { SocketRoute } from "../http/sockets.ts";
import { encodeFrame, parseCursor } from "./frame.ts";
import type { EventLog } from "./log.ts";

/** `/events?cursor=`. With no usable cursor the stream starts now, as Tangled's baseline does. */
export function eventsRoute<Tables>(log: EventLog<Tables>): SocketRoute {
  return {
    path: /^\/events$/,
    async serve({ url, send, signal }) {
      const after = parseCursor(url.searchParams.get("cursor")) ?? (await log.latestCursor());
      for await (const event of log.follow(after, signal)) await send(encodeFrame(event));
    },
  };
}
