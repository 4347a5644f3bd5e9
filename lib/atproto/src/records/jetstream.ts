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

export function parseJetstreamEvent(message: string): JetstreamEvent | undefined {
  try {
    return eventSchema.parse(JSON.parse(message));
  } catch {
    return undefined;
  }
}

/** Asks for every account: the set of tracked ones changes, and can pass Jetstream's cap. */
export function subscriptionUrl(endpoint: string, collections: string[], cursorUs: bigint): string {
  const url = new URL(endpoint);
  for (const collection of collections) url.searchParams.append("wantedCollections", collection);
  url.searchParams.set("cursor", String(cursorUs));
  return url.href;
}
