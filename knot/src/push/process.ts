// A released path. New code imports what it points to.
export { identifyProcess as processMark, endProcess } from "./git-process.ts";
