// A released path. New code imports what it points to.
export { ReadLimiter as Turns } from "./limiter.ts";
