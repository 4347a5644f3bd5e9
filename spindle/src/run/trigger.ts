// A released path. New code imports what it points to.
export { type Trigger, commitOf, refOf, isOwnCode } from "@skein/runner/trigger";
