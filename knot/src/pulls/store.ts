import { createHash } from "node:crypto";
import type { RepoId } from "@skein/atproto/names";
import { lastCommitOf } from "@skein/forge/pulls/patch";
import type { Pull, Round } from "@skein/forge/pulls/record";
import { PULL_REFS } from "@skein/git/transport";
import type { Kysely } from "kysely";
import { idOf } from "../repos/store.ts";
import type { KeptRound, PullTables } from "./tables.ts";

export type BuiltRound = KeptRound & { base: string; head: string };

export function isBuilt(round: KeptRound): round is BuiltRound {
  return round.state === "kept";
}

/** A knot does not know an appview's numbers, and a record's key is its author's choice. */
export function refOf({ pull, number }: KeptRound): string {
  return `${PULL_REFS}/${createHash("sha256").update(pull).digest("hex").slice(0, 16)}/${number}`;
}

export function pullOf({ pullJson, target }: KeptRound): Omit<Pull, "rounds"> {
  const pull = JSON.parse(pullJson) as Omit<Pull, "rounds">;
  return target ? { ...pull, target: { ...pull.target, branch: target } } : pull;
}

/** Returns the last commit in the source, as the record names it. */
export function shaOf({ roundJson }: KeptRound): string | undefined {
  return (JSON.parse(roundJson) as Round).sha;
}

/** Returns the source's last commit. In Tangled's later dialect only the patch names it. */
export function sourceHeadOf(round: KeptRound, patch: string): string | undefined {
  return shaOf(round) ?? lastCommitOf(patch);
}

/** Returns what an approval is given for, beside the patch. */
export function termsOf(round: KeptRound): { target: string; sha: string | undefined } {
  return { target: pullOf(round).target.branch, sha: shaOf(round) };
}

export function keyOf({ ownerDid, rkey, pull, number }: KeptRound): Partial<KeptRound> {
  return { ownerDid, rkey, pull, number };
}

/** Returns them oldest first. */
export function listRounds(
  db: Kysely<PullTables>,
  repo: RepoId,
  match: Partial<KeptRound>,
): Promise<KeptRound[]> {
  return db
    .selectFrom("pullRounds")
    .selectAll()
    .where((where) => where.and({ ...match, ...idOf(repo) }))
    .where("state", "!=", "withdrawn")
    .orderBy("number")
    .execute();
}

export async function updateRound(
  db: Kysely<PullTables>,
  round: KeptRound,
  changes: Partial<KeptRound>,
): Promise<KeptRound> {
  await db
    .updateTable("pullRounds")
    .set(changes)
    .where((where) => where.and(keyOf(round)))
    .where("state", "!=", "withdrawn")
    .execute();
  return { ...round, ...changes };
}
