// A thread's state, read from the index. The rule itself is `foldState`.

import type { RepoId } from "@skein/atproto/names";
import { type CollaboratorTables, loadTeam } from "@skein/forge/access/collaborators";
import { can } from "@skein/forge/access/policy";
import { type ThreadState, actionToReach, foldState } from "@skein/forge/threads/state";
import { type Kysely, type RawBuilder, sql } from "kysely";
import { type Person, personOf } from "../people/names.tsx";
import type { ThreadContext } from "./context.ts";
import type { StateRow, ThreadTables, ThreadKind } from "./tables.ts";

const MAX_CHANGES = 1000;

type Indexed = Kysely<CollaboratorTables & ThreadTables>;

/** A change of state that counts, with the person who made it. */
export type CountedChange<Kind extends ThreadKind> = ThreadTables[`${Kind}States`] & {
  author: Person;
};

/** `foldState` as SQL, so that a list can filter and count by state. A test keeps the two equal. */
export async function stateColumn<State extends ThreadState>(
  db: Indexed,
  repo: RepoId,
  kind: ThreadKind,
): Promise<RawBuilder<State>> {
  const team = await loadTeam(db, repo);
  const threads = sql.table(`${kind}s`);
  const mayReach = (state: ThreadState): RawBuilder<boolean> => {
    const action = actionToReach(state);
    const byRole = sql<boolean>`s.did in (${sql.join(team.whoCan(action))})`;
    const authorMay = can({ did: "author", role: undefined }, action, { authorDid: "author" });
    return authorMay ? sql`(${byRole} or s.did = ${threads}.did)` : byRole;
  };
  return sql<State>`coalesce((
    select state from ${sql.table(`${kind}States`)} as s
    where ${sql.ref(`s.${kind}`)} = ${threads}.uri
      and case when s.state = 'merged' then ${mayReach("merged")} else ${mayReach("closed")} end
    order by s.state = 'merged' desc, s.created_at desc, s.rkey desc limit 1), 'open')`;
}

/** The changes of state that count, oldest first. */
export async function listStateChanges<Kind extends ThreadKind>(
  context: Pick<ThreadContext, "db" | "identity">,
  repo: RepoId,
  kind: Kind,
  { uri, authorDid }: { uri: string; authorDid: string },
): Promise<CountedChange<Kind>[]> {
  const team = await loadTeam(context.db, repo);
  // A merge is final, so it is a pull's earliest changes that matter, and an issue's latest.
  const order = kind === "pull" ? sql`asc` : sql`desc`;
  const { rows } = await sql<ThreadTables[`${Kind}States`]>`
    select * from ${sql.table(`${kind}States`)}
    where ${sql.ref(kind)} = ${uri}
      and did in (${sql.join(team.whoCan("thread.setState", { authorDid }))})
    order by created_at ${order}, rkey ${order} limit ${MAX_CHANGES}`.execute(context.db);
  const { counted } = foldState(team, authorDid, kind === "pull" ? rows : rows.toReversed());
  const news = counted.filter((row, index) => !repeatsKnot(row, counted[index - 1]));
  return Promise.all(
    news.map(async (row) => ({
      ...row,
      author: await personOf(context, row.mergerDid ?? row.did),
    })),
  );
}

/** Whoever merges writes records, for other appviews, of what the knot has announced already. */
export function repeatsKnot(
  change: Pick<StateRow<ThreadState>, "state">,
  before: StateRow<ThreadState> | undefined,
): boolean {
  return Boolean(before?.mergerDid) && before?.state === change.state;
}
