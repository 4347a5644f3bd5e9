import type { Session } from "@skein/atproto/session";
import { UserError } from "@skein/runtime/errors";
import { parsePullUri, type Pull, PULL } from "./record.ts";
import type { PullInfo } from "./views.ts";

/** Changes a pull's title, text or whether it is a draft. Fields that are left out stay as they are. */
export async function editPull(
  session: Session,
  pull: PullInfo,
  changes: Partial<Pick<Pull, "title" | "body" | "mentions" | "draft">>,
): Promise<void> {
  if (pull.author.did !== session.did) throw new UserError("Only its author can edit a pull.");
  if (changes.draft !== undefined && pull.state !== "open")
    throw new UserError(`Pull !${pull.number} is ${pull.state}.`);
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const isTyped = pull.changeId !== undefined && (changes.title ?? changes.body) !== undefined;
  const fields: Record<string, unknown> = Object.fromEntries(given);
  if (isTyped) fields.ownText = true;
  await session.update(PULL, parsePullUri(pull.uri)?.rkey ?? "", () => fields);
}
