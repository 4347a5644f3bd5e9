import { loadTeam } from "@skein/forge/access/collaborators";
import { foldState } from "@skein/forge/threads/state";
import { idOf, type Repo } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import type { KeptRound } from "./tables.ts";

/** Returns the latest round of each open pull into a repository, or only of `pulls`. */
export async function listOpenRounds(
  { db }: Pick<PullContext, "db">,
  repo: Repo,
  pulls?: string[],
): Promise<KeptRound[]> {
  const rounds = await db
    .selectFrom("pullRounds as round")
    .selectAll()
    .where((where) => where.and(idOf(repo)))
    .where("state", "!=", "withdrawn")
    .$if(pulls !== undefined, (query) => query.where("pull", "in", pulls ?? []))
    .where(({ not, exists, selectFrom, ref }) =>
      not(
        exists(
          selectFrom("pullRounds as other")
            .select("number")
            .whereRef("other.pull", "=", "round.pull")
            .whereRef("other.ownerDid", "=", "round.ownerDid")
            .whereRef("other.rkey", "=", "round.rkey")
            .where((other) =>
              other("other.number", ">", ref("round.number")).or("other.mergedAs", "is not", null),
            ),
        ),
      ),
    )
    .execute();
  if (rounds.length === 0) return [];
  const team = await loadTeam(db, repo);
  const changes = await db
    .selectFrom("pullStateChanges")
    .select(["pull", "did", "state"])
    .where((where) => where.and(idOf(repo)))
    .$if(pulls !== undefined, (query) => query.where("pull", "in", pulls ?? []))
    .orderBy("changedAt")
    .orderBy("statusRkey")
    .execute();
  const byPull = Map.groupBy(
    changes.flatMap(({ state, ...change }) => (state ? { ...change, state } : [])),
    ({ pull }) => pull,
  );
  return rounds.filter(
    ({ pull, authorDid }) => foldState(team, authorDid, byPull.get(pull) ?? []).state === "open",
  );
}
