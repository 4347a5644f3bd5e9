// A released path. New code imports what it points to.
export { listCommits, getCommit } from "../../results/commits.ts";
