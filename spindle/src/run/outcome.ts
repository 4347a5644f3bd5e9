// A released path. New code imports what it points to.
export { type Outcome, NO_EXIT_CODE, failure } from "@skein/runner/outcome";
