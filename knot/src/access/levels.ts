import { type RepoId, serviceDid } from "@skein/atproto/names";
import { listMaintainers } from "@skein/forge/access/collaborators";
import type { KnotContext } from "../context.ts";
import { findRepoRecord } from "../repos/records.ts";
import type { Repo } from "../repos/store.ts";

const LEVELS = ["none", "read", "write", "admin"] as const;

export type Level = (typeof LEVELS)[number];

/** Who is asking: every account that their credential stands for. None, if they are anonymous. */
export interface Visitor {
  accounts: string[];
  /** The SSH key that they proved to hold. */
  key?: string;
  /** What their token is limited to. */
  scope?: { level: Level; repo?: RepoId };
}

export function visitorOf(caller: string | Visitor | undefined): Visitor {
  return typeof caller === "object" ? caller : { accounts: caller ? [caller] : [] };
}

export function atLeast(level: Level, wanted: Level): boolean {
  return LEVELS.indexOf(level) >= LEVELS.indexOf(wanted);
}

/** The one place that decides access, for every transport. */
export async function accessLevel(
  context: KnotContext,
  repo: Repo,
  caller?: string | Visitor,
): Promise<Level> {
  const { accounts, scope } = visitorOf(caller);
  const only = scope?.repo;
  const inScope = !only || (only.ownerDid === repo.ownerDid && only.rkey === repo.rkey);
  const level = await levelOf(context, repo, inScope ? accounts : []);
  return scope && atLeast(level, scope.level) ? scope.level : level;
}

async function levelOf(context: KnotContext, repo: Repo, accounts: string[]): Promise<Level> {
  const isPublic = repo.visibility === "public";
  if (accounts.length === 0) return isPublic && context.config.anonymousRead ? "read" : "none";
  if (accounts.includes(repo.ownerDid)) return "admin";
  const maintainers = await listMaintainers(context.db, repo);
  if (accounts.some((did) => maintainers.includes(did))) return "write";
  return isPublic || accounts.includes((await spindleDid(context, repo)) ?? "") ? "read" : "none";
}

/** The spindle that the repository's record names. */
export async function spindleDid({ db }: KnotContext, repo: RepoId): Promise<string | undefined> {
  const host = (await findRepoRecord(db, repo))?.spindle;
  return host ? serviceDid(host.toLowerCase()) : undefined;
}
