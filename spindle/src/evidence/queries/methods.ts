// A released path. New code imports what it points to.
export { resultMethods as evidenceMethods } from "../../results/methods.ts";
