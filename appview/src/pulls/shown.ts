// A released path. New code imports what it points to.
export { type RoundOfPull as Shown, buildOf } from "./page-data.ts";
