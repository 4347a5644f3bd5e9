// A released path. New code imports what it points to.
export {
  type Triaged,
  type TriageChoices,
  withTriage,
  triageChoices,
  applyTriage,
} from "../threads/triage.ts";
export { type PostFilter, countByState, postConditions } from "../threads/lists.ts";
