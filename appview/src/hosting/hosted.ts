// A released path. New code imports what it points to.
export { appviewDefinition as hosted } from "./definition.ts";
