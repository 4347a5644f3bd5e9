import type { Remote } from "@skein/git/remote";
import { describeError, UserError } from "@skein/runtime/errors";
import type { LfsContext } from "../lfs/context.ts";

export const PROBE_TIMEOUT_MS = 20_000;
const ADVERTISEMENT = "/info/refs?service=git-upload-pack";
const NOT_PUBLIC = [401, 403, 404, 410];

/** The host answered, and has no public repository at that address. */
export class NoSuchRemote extends UserError {}

/** Follows redirects with the guarded client, then holds git to the addresses that it allows. */
export async function reachRemote(
  { outbound }: Pick<LfsContext, "outbound">,
  given: URL,
): Promise<Remote> {
  if (given.username || given.password)
    throw new UserError("a clone URL must not hold a name or password; push a private repository");
  const base = given.origin + given.pathname.replace(/\/+$/, "");
  try {
    const signal = AbortSignal.timeout(PROBE_TIMEOUT_MS);
    const answer = await outbound.fetch(base + ADVERTISEMENT, { signal });
    await answer.body?.cancel();
    const Refusal = NOT_PUBLIC.includes(answer.status) ? NoSuchRemote : Error;
    if (!answer.ok) throw new Refusal(`it answered ${answer.status}; is the repository public?`);
    const isSmart = answer.headers.get("content-type")?.includes("x-git-upload-pack-advertisement");
    if (!isSmart || !answer.url.endsWith(ADVERTISEMENT)) throw new Error("it is not a git server");

    const url = new URL(answer.url.slice(0, -ADVERTISEMENT.length));
    const protocol = url.protocol === "https:" ? "https" : "http";
    const config = {
      "http.lowSpeedLimit": "1",
      "http.lowSpeedTime": "120",
      ...(await outbound.gitPin(url)),
    };
    return { url: url.href, protocol, config };
  } catch (error) {
    const Failure = error instanceof NoSuchRemote ? NoSuchRemote : UserError;
    throw new Failure(`cannot read ${base}: ${describeError(error)}`);
  }
}
