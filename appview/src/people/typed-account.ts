import { describeError, UserError } from "@skein/runtime/errors";
import type { SiteContext } from "../web/context.ts";

/** The DID behind what someone typed in a form. */
export async function typedAccount(
  { identity }: Pick<SiteContext, "identity">,
  text: string,
): Promise<string> {
  const did = await identity.resolve(text.replace(/\p{Cf}/gu, "")).catch((error: unknown) => {
    throw new UserError(`Cannot look up ${text} now: ${describeError(error)}`);
  });
  if (!did) throw new UserError(`No account has the handle "${text}".`);
  return did;
}
