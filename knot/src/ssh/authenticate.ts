import { accountsWithKey } from "../access/keys.ts";
import type { Visitor } from "../access/levels.ts";
import type { TokenContext } from "../tokens/context.ts";
import ssh2, { type AuthContext, type AuthenticationType } from "ssh2";

export const AUTH_METHODS: AuthenticationType[] = ["publickey", "keyboard-interactive"];

/**
 * Decides one attempt. `probe` means that the key would do, but its holder has not yet signed.
 *
 * A client turns to keyboard-interactive after its last key. Letting it in then, with no prompt
 * and no account, lets the knot say what is wrong in place of "Permission denied".
 */
export async function authenticate(
  { db }: Pick<TokenContext, "db">,
  attempt: AuthContext,
): Promise<Visitor | "probe" | undefined> {
  if (attempt.method === "keyboard-interactive") return { accounts: [] };
  if (attempt.method !== "publickey") return undefined;

  const accounts = await accountsWithKey(db, attempt.key.data.toString("base64"));
  const key = accounts.length > 0 && ssh2.utils.parseKey(attempt.key.data);
  if (!key || key instanceof Error) return undefined;
  if (!attempt.signature || !attempt.blob) return "probe";
  // `verify` returns an Error, which is truthy, for a malformed signature.
  const verified: unknown = key.verify(attempt.blob, attempt.signature, attempt.hashAlgo);
  return verified === true ? { accounts, key: attempt.key.data.toString("base64") } : undefined;
}
