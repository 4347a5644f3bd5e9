// A released path. New code imports what it points to.
export { findBranch } from "./branches.ts";
export { settingsMethods } from "../settings/methods.ts";
