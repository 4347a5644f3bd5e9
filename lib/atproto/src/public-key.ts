// A released path. New code imports what it points to.
export * from "../../forge/src/keys/public-key.ts";
