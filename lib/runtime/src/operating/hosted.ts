// A released path. New code imports what it points to.
export { type InitChoices, type ServiceDefinition as Hosted } from "./service-definition.ts";
