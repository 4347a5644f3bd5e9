import { type RepoId, serviceDid } from "@skein/atproto/names";
import { loadTeam } from "@skein/forge/access/collaborators";
import { type Actor, can, type Action } from "@skein/forge/access/policy";
import type { RepoContext } from "../repos/context.ts";
import { activeAmong } from "../repos/inactive-accounts.ts";
import { findRepoRecord } from "../repos/records.ts";
import type { Repo } from "../repos/store.ts";

const LEVELS = ["none", "read", "write", "admin"] as const;
const SIGNED_OUT: Actor = { did: undefined, role: undefined };

export type Level = (typeof LEVELS)[number];

/**
 * A visitor is whoever asks: every account that their credential stands for, or none if they are
 * anonymous.
 */
export interface Visitor {
  accounts: string[];
  /** This is the SSH key that they proved to hold. */
  key?: string;
  /** This says what their token is limited to. */
  scope?: { level: Level; repo?: RepoId };
}

export function visitorOf(caller: string | Visitor | undefined): Visitor {
  return typeof caller === "object" ? caller : { accounts: caller ? [caller] : [] };
}

export function atLeast(level: Level, wanted: Level): boolean {
  return LEVELS.indexOf(level) >= LEVELS.indexOf(wanted);
}

/** This is the one place that decides access, for every transport. */
export async function accessLevel(
  context: Pick<RepoContext, "db" | "config">,
  repo: Repo,
  caller?: string | Visitor,
): Promise<Level> {
  const { accounts, scope } = visitorOf(caller);
  const only = scope?.repo;
  const inScope = !only || (only.ownerDid === repo.ownerDid && only.rkey === repo.rkey);
  const level = await levelOf(
    context,
    repo,
    inScope ? await activeAmong(context.db, accounts) : [],
  );
  return scope && atLeast(level, scope.level) ? scope.level : level;
}

async function levelOf(
  context: Pick<RepoContext, "db" | "config">,
  repo: Repo,
  accounts: string[],
): Promise<Level> {
  const subject = { isPrivate: repo.visibility !== "public" };
  if (accounts.length === 0)
    return context.config.anonymousRead && can(SIGNED_OUT, "repo.read", subject) ? "read" : "none";

  const team = await loadTeam(context.db, repo);
  const allows = (action: Action): boolean =>
    accounts.some((did) => team.allows(did, action, subject));
  if (allows("repo.administer")) return "admin";
  if (allows("repo.push")) return "write";
  // A spindle has no role, but must fetch what it builds.
  return allows("repo.read") || accounts.includes((await spindleDid(context, repo)) ?? "")
    ? "read"
    : "none";
}

/** Returns the spindle that the repository's record names. */
export async function spindleDid(
  { db }: Pick<RepoContext, "db">,
  repo: RepoId,
): Promise<string | undefined> {
  const host = (await findRepoRecord(db, repo))?.spindle;
  return host ? serviceDid(host.toLowerCase()) : undefined;
}
