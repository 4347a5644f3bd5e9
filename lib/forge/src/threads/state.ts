import type { Action } from "../access/policy.ts";
import type { Team } from "../access/team.ts";

/** Only a pull request can be merged. */
export type ThreadState = "open" | "closed" | "merged";

/** A record in which someone says that an issue or a pull request has a new state. */
export interface StateChange<State extends ThreadState = ThreadState> {
  did: string;
  state: State;
}

/** The state that a thread is in, and the changes that led there. */
export interface FoldedState<Change extends StateChange> {
  state: Change["state"] | "open";
  /** The changes that count, oldest first. */
  counted: Change[];
}

export function actionToReach(state: ThreadState): Action {
  return state === "merged" ? "pull.merge" : "thread.setState";
}

export function maySetState(team: Team, authorDid: string, { did, state }: StateChange): boolean {
  return team.allows(did, actionToReach(state), { authorDid });
}

/**
 * Takes the changes oldest first. A thread starts open, a change counts only if its author may
 * make it, and a merge is final.
 */
export function foldState<Change extends StateChange>(
  team: Team,
  authorDid: string,
  changes: Change[],
): FoldedState<Change> {
  const allowed = changes.filter((change) => maySetState(team, authorDid, change));
  const merge = allowed.findIndex(({ state }) => state === "merged");
  const counted = merge < 0 ? allowed : allowed.slice(0, merge + 1);
  return { state: counted.at(-1)?.state ?? "open", counted };
}
