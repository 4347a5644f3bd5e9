import { UserError } from "@skein/runtime/errors";
import type { RepoContext } from "../repos/context.ts";

/** Returns the one of a key's accounts that its holder names. */
export async function chooseAccount(
  { identity }: Pick<RepoContext, "identity">,
  accounts: string[],
  name: string,
): Promise<string> {
  const did = await identity.resolve(name).catch(() => undefined);
  if (did && accounts.includes(did)) return did;
  throw new UserError(`this key cannot do that as ${name}`);
}
