// A released path. New code imports what it points to.
export * from "../forge/sign-in/password.ts";
