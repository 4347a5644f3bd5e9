import type { Records } from "@skein/lexicons/types";
import type { PublicKey } from "./public-key.ts";

export const PUBLIC_KEY = "sh.tangled.publicKey";

/** A key that its owner gives no name is named by its comment. */
export function keyRecord(
  { type, data, comment }: PublicKey,
  name?: string,
): Records[typeof PUBLIC_KEY] {
  return {
    key: `${type} ${data}`,
    name: name || comment || type,
    createdAt: new Date().toISOString(),
  };
}
