// A released path. New code imports what it points to.
export { repoDidHooks } from "../indexing.ts";
