// A released path. New code imports what it points to.
export { spindleDefinition as hosted } from "./definition.ts";
