// A released path. New code imports what it points to.
export { followingRecords, startFollowingNames } from "../records/follow.ts";
export { resolvingRepos } from "../records/references.ts";
