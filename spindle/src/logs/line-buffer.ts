// A released path. New code imports what it points to.
export * from "@skein/runner/log/line-buffer";
