// A released path. New code imports what it points to.
export { type Reaction, REACTIONS, type Tally, tally } from "./tally.ts";
export { socialRoutes as markRoutes } from "./routes.ts";
