// A released path. New code imports what it points to.
export { type Role } from "@skein/forge/access/policy";
export { type RepoHeader as RepoVisit } from "./header.ts";
export { enterRepo } from "./enter.ts";
