/** The ways to merge a pull request. The first that a repository allows is its default. */
export const MERGE_METHODS = ["rebase", "squash", "merge"] as const;

export type MergeMethod = (typeof MERGE_METHODS)[number];
