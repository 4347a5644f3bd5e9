import { addressOf, MEMBER_UPDATE } from "@skein/forge/events/frames";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { SharedWork } from "@skein/runtime/async/shared-work";
import { encodeFrame, parseCursor, type StoredEvent } from "@skein/runtime/events/frame";
import type { SocketRoute } from "@skein/runtime/http/sockets";
import { accessLevel } from "../access/levels.ts";
import { findByKey } from "../access/locate.ts";
import type { CoreContext } from "../core/context.ts";
import { VISIBILITY_EVENT } from "../repos/events.ts";
import { listRepos } from "../repos/store.ts";

const SUBSCRIBE = "dev.skein.knot.subscribeEvents";
const POLICY_VIOLATION = 1008;
const MAX_CLOSE_REASON_CHARS = 120;

/** Serves `/events?cursor=`, with only the events of repositories that the subscriber may read now. */
export function knotEventsRoute(
  context: Pick<CoreContext, "db" | "config" | "auth" | "events">,
): SocketRoute {
  const { events, auth } = context;
  const frames = new SharedWork<string, string | undefined>();
  const frameFor = async (event: StoredEvent, caller?: string): Promise<string | undefined> => {
    const json = await visibleJson(context, event, caller);
    return json && encodeFrame({ ...event, json });
  };
  return {
    path: /^\/events$/,
    async serve({ request, url, send, close, signal }) {
      const after = parseCursor(url.searchParams.get("cursor")) ?? (await events.latestCursor());
      const { authorization } = request.headers;
      let caller: string | undefined;
      try {
        if (authorization) caller = await auth.verify(authorization, SUBSCRIBE, { once: false });
      } catch (error) {
        if (!(error instanceof XrpcError)) throw error;
        // Going on as anonymous would move the subscriber's cursor past its private events.
        const reason = error.message.replace(/[^ -~]/g, "?").slice(0, MAX_CLOSE_REASON_CHARS);
        return close(POLICY_VIOLATION, reason);
      }
      for await (const event of events.follow(after, signal)) {
        const frame = await frames.run(`${event.rkey} ${caller}`, () => frameFor(event, caller));
        if (frame) await send(frame);
      }
    },
  };
}

async function visibleJson(
  context: Pick<CoreContext, "db" | "config">,
  { nsid, json }: StoredEvent,
  caller: string | undefined,
): Promise<string | undefined> {
  // The repository's record is public, and an index must learn to hide what it knows.
  if (nsid === VISIBILITY_EVENT || nsid === MEMBER_UPDATE) return json;
  const event: object = JSON.parse(json);
  const { ownerDid = "", rkey = "", repoDid } = addressOf(event);
  const [repo] = repoDid
    ? await listRepos(context, { repoDid })
    : [await findByKey(context, { ownerDid, rkey })];
  if (!repo || (await accessLevel(context, repo, caller)) === "none") return undefined;
  const isPrivate = repo.visibility === "private" || !context.config.anonymousRead;
  return isPrivate ? JSON.stringify({ ...event, private: true }) : json;
}
