import { createHash } from "node:crypto";
import { readBody } from "@skein/runtime/outbound/body";
import type { RequestHandler } from "express";
import type { SocialTables } from "../social/tables.ts";
import type { SiteContext } from "../web/context.ts";
import { findProfile, imageTypeOf } from "./profile.ts";

export const MAX_AVATAR_BYTES = 1_000_000;
const TIMEOUT_MS = 5000;

/** Serves pictures from this origin, so that a reader's browser never calls another person's PDS. */
export function serveAvatar(
  context: Pick<SiteContext<SocialTables>, "db" | "identity" | "outbound">,
): RequestHandler<{ did: string }> {
  return async (request, response) => {
    const { did } = request.params;
    const cid = (await findProfile(context.db, did))?.avatar?.ref?.$link;
    response.set({ "cache-control": "no-cache", etag: `"${cid ?? "none"}"` });
    if (request.fresh) return void response.status(304).end();
    const bytes = cid ? await fetchBlob(context, did, cid).catch(() => undefined) : undefined;
    const type = bytes && imageTypeOf(bytes);
    if (type) response.type(type).send(bytes);
    else response.set("etag", '"none"').type("svg").send(pattern(did));
  };
}

async function fetchBlob(
  { identity, outbound }: Pick<SiteContext<SocialTables>, "identity" | "outbound">,
  did: string,
  cid: string,
): Promise<Buffer> {
  const url = `${await identity.pdsUrl(did)}/xrpc/com.atproto.sync.getBlob?${new URLSearchParams({ did, cid })}`;
  return readBody(
    await outbound.fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) }),
    MAX_AVATAR_BYTES,
  );
}

function pattern(did: string): string {
  const hash = createHash("sha256").update(did).digest();
  const hue = hash.readUInt16BE(0) % 360;
  const threads = [6, 14, 22].map(
    (radius) =>
      `<circle cx="${hash.readUInt8(2) % 24}" cy="${hash.readUInt8(3) % 24}" r="${radius}"/>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><rect width="24" height="24" fill="hsl(${hue} 55% 80%)"/><g fill="none" stroke="hsl(${hue} 45% 52%)" stroke-width="3.5">${threads.join("")}</g></svg>`;
}
