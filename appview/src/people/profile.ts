import type { Records } from "@skein/lexicons/types";
import type { Kysely } from "kysely";
import { notHidden } from "../moderation/hidden.ts";
import type { SocialTables } from "../social/tables.ts";

export type Profile = Records["sh.tangled.actor.profile"];

export async function findProfile(
  db: Kysely<SocialTables>,
  did: string,
): Promise<Profile | undefined> {
  const row = await db
    .selectFrom("profiles")
    .select("json")
    .where((where) => where.and({ did, rkey: "self" }))
    .where(notHidden("did"))
    .executeTakeFirst();
  return row && (JSON.parse(row.json) as Profile);
}

export function imageTypeOf(bytes: Buffer): "image/png" | "image/jpeg" | undefined {
  if (bytes.toString("hex", 0, 4) === "89504e47") return "image/png";
  return bytes.toString("hex", 0, 3) === "ffd8ff" ? "image/jpeg" : undefined;
}
