// A released path. New code imports what it points to.
export { knotDefinition as hosted } from "./definition.ts";
