// A released path. New code imports what it points to.
export { repoDidHooks } from "../ingest/indexers.ts";
export { addressingFromIndex } from "../threads/addressing.ts";
