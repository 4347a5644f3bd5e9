import { readCollaboratorUpdate } from "@skein/forge/events/frames";
import { updateCollaborator } from "@skein/forge/access/collaborators";
import { afterCommit } from "@skein/runtime/database/transact";
import type { Frame } from "@skein/runtime/events/frame";
import type { Transaction } from "kysely";
import { z } from "zod";
import type { CoreContext, CoreTables } from "./context.ts";
import type { Repo } from "./store.ts";
import { setPrivate } from "./visibility.ts";

const visibilitySchema = z.object({ visibility: z.string().optional() });

/** What the core takes from a knot's stream: who collaborates, and what is private. */
export function coreEffectOf(
  { reposChanged }: Pick<CoreContext, "reposChanged">,
  frame: Frame,
): ((tx: Transaction<CoreTables>, repo: Repo) => Promise<void>) | undefined {
  const grant = readCollaboratorUpdate(frame);
  if (grant) return (tx, repo) => updateCollaborator(tx, repo, grant);
  const event = visibilitySchema.safeParse(frame.event).data;
  if (!event || frame.nsid !== "dev.skein.repo.visibility") return undefined;
  return async (tx, repo) => {
    await setPrivate(tx, repo, event.visibility !== "public");
    afterCommit(tx, reposChanged.notify);
  };
}
