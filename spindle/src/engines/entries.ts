// A released path. New code imports what it points to.
export { readTar, writeTar, matchingEntries } from "@skein/runner/executors/entries";
