// A released path. New code imports what it points to.
export { listFollows } from "../profiles/lists.ts";
export { listStrings } from "../strings/queries.ts";
