import type { SocketStream } from "@skein/runtime/http/read-messages";
import { SOCKET_LIMITS } from "@skein/runtime/outbound/client";
import { Jetstream } from "@skyware/jetstream";
import { WebSocket } from "ws";
import { z } from "zod";

const common = { did: z.string().startsWith("did:"), time_us: z.int().positive() };

const eventSchema = z.discriminatedUnion("kind", [
  z.object({
    ...common,
    kind: z.literal("commit"),
    commit: z.object({
      rev: z.string(),
      operation: z.enum(["create", "update", "delete"]),
      collection: z.string(),
      rkey: z.string(),
      cid: z.string().optional(),
      record: z.unknown().optional(),
    }),
  }),
  z.object({
    ...common,
    kind: z.literal("identity"),
    identity: z.object({ handle: z.string().optional() }),
  }),
  z.object({
    ...common,
    kind: z.literal("account"),
    account: z.object({ active: z.boolean(), status: z.string().optional() }),
  }),
]);

export type JetstreamEvent = z.output<typeof eventSchema>;
export type CommitEvent = Extract<JetstreamEvent, { kind: "commit" }>;

/**
 * Opens one connection, whose items are events, or undefined for a malformed one. It asks for every
 * account, since the set of tracked ones changes, and can pass Jetstream's cap.
 *
 * The library would reconnect from the last event that it received, not the last one stored, and it
 * cannot pause. So it is closed with its first socket, and the caller is handed that socket to pause.
 */
export function subscribe(
  endpoint: string,
  wantedCollections: string[],
  cursorUs: bigint,
): Promise<SocketStream<JetstreamEvent | undefined>> {
  const { promise, resolve, reject } =
    Promise.withResolvers<SocketStream<JetstreamEvent | undefined>>();
  const onItem = (listener: (event: JetstreamEvent | undefined) => void): void => {
    const check = (event: unknown): void => listener(eventSchema.safeParse(event).data);
    jetstream.on("commit", check).on("identity", check).on("account", check);
    // A frame that is not JSON is reported in the same way as a broken socket.
    jetstream.on("error", (error) => error instanceof SyntaxError && listener(undefined));
  };
  let hasSocket = false;
  class Socket extends WebSocket {
    constructor(url: string) {
      super(url, SOCKET_LIMITS);
      hasSocket = true;
      this.once("close", () => jetstream.close());
      resolve({ socket: this, onItem });
    }
  }
  const jetstream = new Jetstream({
    endpoint,
    wantedCollections,
    cursor: Number(cursorUs),
    ws: Socket,
  });
  // An error before there is a socket is a bad address.
  jetstream.on("error", (error) => {
    if (!hasSocket) jetstream.close();
    reject(error);
  });
  jetstream.start();
  return promise;
}

/** @deprecated `subscribe` checks each event. */
export function parseJetstreamEvent(message: string): JetstreamEvent | undefined {
  try {
    return eventSchema.parse(JSON.parse(message));
  } catch {
    return undefined;
  }
}

/** @deprecated `subscribe` builds its own address. */
export function subscriptionUrl(endpoint: string, collections: string[], cursorUs: bigint): string {
  const url = new URL(endpoint);
  for (const collection of collections) url.searchParams.append("wantedCollections", collection);
  url.searchParams.set("cursor", String(cursorUs));
  return url.href;
}
