import type { ServiceTables } from "@skein/atproto/service-context";
import type { CollaboratorTables } from "@skein/forge/access/collaborators";
import type { Action } from "@skein/forge/access/policy";
import type { RepoDids } from "@skein/forge/repo-dids/resolver";
import type { RepoDidTables } from "@skein/forge/repo-dids/tables";
import type { Transaction } from "kysely";
import type { LRUCache } from "lru-cache";
import type { AuthContext } from "../auth/context.ts";
import type { AuthTables } from "../auth/tables.ts";
import type { HiddenTables } from "../moderation/hidden.ts";
import type { SocialTables } from "../social/tables.ts";
import type { FormerNameTables } from "./former-names.ts";
import type { RepoTables, Repo } from "./store.ts";
import type { VisibilityTables } from "./visibility.ts";

/** The tables that every feature may read. */
export type CoreTables = ServiceTables &
  AuthTables &
  HiddenTables &
  SocialTables &
  CollaboratorTables &
  RepoDidTables &
  RepoTables &
  FormerNameTables &
  VisibilityTables;

/** What every feature can use. `Tables` are those that it needs beyond the core's. */
export interface CoreContext<Tables = unknown> extends AuthContext<CoreTables & Tables> {
  dids: RepoDids<CoreTables>;
  /** The repositories that their owner's PDS was lately asked about, in vain. */
  missingRepos: LRUCache<string, true>;
  /** The composition hands these down, so that the core can reach features without naming them. */
  extensions: readonly Extension[];
}

/** The tables of a context's database. */
export type TablesIn<Context extends Pick<CoreContext, "db">> = NonNullable<
  Context["db"]["$tables"]
>;

/** A link in a row of tabs. The links of all features are sorted by `position`. */
export interface TabLink {
  name: string;
  /** The last part of its address. */
  path: string;
  position: number;
}

/** A tab in the heading of a repository's pages. */
export interface RepoTab<Context = CoreContext> extends TabLink {
  icon: string;
  shortcut?: string;
  /** Who sees the tab. The default is every reader. */
  needs?: Action;
  /** Set where the feature writes public records, which a private repository cannot have. */
  isPublicOnly?: boolean;
  count?(context: Context, repo: Repo): Promise<number>;
}

/** A section of a repository's settings, with the right that it takes. */
export interface SettingsLink extends TabLink {
  needs: Action;
}

/** What a feature adds to the core's pages, and what it wants to hear from the core. */
export interface Extension<Context = CoreContext, Tables = CoreTables> {
  repoTab?: RepoTab<Context>;
  repoSettings?: SettingsLink[];
  accountSettings?: TabLink[];
  /** Called in the transaction that stores a repository's new name. */
  onRepoRenamed?(
    context: Context,
    tx: Transaction<Tables>,
    repo: Repo,
    oldName: string,
  ): Promise<void>;
  /** Called when the default branch is changed on this site. */
  onDefaultBranchSet?(context: Context, repo: Repo, branch: string): Promise<void>;
}

export function inOrder<Link extends TabLink>(links: Link[]): Link[] {
  return links.toSorted((a, b) => a.position - b.position);
}
