// A released path. New code imports what it points to.
export * from "../threads/find-pull.ts";
