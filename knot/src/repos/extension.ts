import type { RepoId } from "@skein/atproto/names";
import type { Transaction } from "kysely";
import type { OwnershipTables, RepoContext } from "./context.ts";
import type { RepoRow, Repo } from "./store.ts";

/** A repository at the moment when its row is stored. */
export type NewRepo = Pick<RepoRow, "ownerDid" | "rkey" | "name" | "repoDid" | "visibility"> & {
  source?: string;
};

/**
 * An extension says what a feature does as a repository is created, renamed and deleted. A table that was made with
 * `createRepoTable` needs none of it, since its rows follow the repository by themselves.
 */
export interface RepoExtension<Tables = unknown> {
  /** Runs in the transaction that stores the repository. */
  created?(tx: Transaction<OwnershipTables & Tables>, repo: NewRepo): Promise<void>;
  /** Runs in the transaction in which a rename gives the repository another record key. */
  keyChanged?(tx: Transaction<OwnershipTables & Tables>, from: RepoId, to: RepoId): Promise<void>;
  /** Runs under the repository's lock, after the change is stored. */
  defaultBranchChanged?(repo: Repo): Promise<void>;
  /** Stops the feature's work in a repository that is about to be deleted. */
  beforeDelete?(repo: Repo): void;
  /** Runs in the transaction that removes the repository's row. */
  deleted?(tx: Transaction<OwnershipTables & Tables>, repo: Repo): Promise<void>;
  /** Says why the repository can take no push or rename now, as in "NAME is being imported". */
  whyBusy?(repo: Repo): string | undefined;
  /** Counts what the feature stores for the repository, toward its quota. */
  storedBytes?(repo: Repo): Promise<number>;
}

export function whyBusy(
  { repoExtensions }: Pick<RepoContext, "repoExtensions">,
  repo: Repo,
): string | undefined {
  return repoExtensions.map((extension) => extension.whyBusy?.(repo)).find(Boolean);
}
