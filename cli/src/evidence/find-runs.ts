// A released path. New code imports what it points to.
export { type AttemptReport as Run } from "@skein/forge/ci/model";
export {
  type Source,
  attemptChoice as runChoice,
  sourceOf,
  findCommit,
  findAttempts as findRuns,
} from "./find-attempts.ts";
