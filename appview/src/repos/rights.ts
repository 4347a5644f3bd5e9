// The appview's ways to ask the forge's policy: in a handler, in a form's action, and in a component.

import type { RepoId } from "@skein/atproto/names";
import { type CollaboratorTables, loadTeam } from "@skein/forge/access/collaborators";
import { type Actor, type Action, type Subject, can } from "@skein/forge/access/policy";
import type { Kysely } from "kysely";
import { type RequestState, useRequestState } from "../web/request-state.tsx";

type Indexed = { db: Kysely<CollaboratorTables> };

export async function actorIn(
  { db }: Indexed,
  repo: RepoId,
  did: string | undefined,
): Promise<Actor> {
  return did ? (await loadTeam(db, repo)).actor(did) : { did, role: undefined };
}

export async function allows(
  context: Indexed,
  repo: RepoId,
  did: string | undefined,
  action: Action,
  subject?: Subject,
): Promise<boolean> {
  return can(await actorIn(context, repo, did), action, subject);
}

/** The viewer's standing in the repository whose page was asked for. */
export function actorOf({ viewer, repo }: RequestState): Actor {
  return { did: viewer?.did, role: repo?.role };
}

/** Lets a component offer only what the viewer may do. The action's handler must still check. */
export function useCan(): (action: Action, subject?: Subject) => boolean {
  const actor = actorOf(useRequestState());
  return (action, subject) => can(actor, action, subject);
}
