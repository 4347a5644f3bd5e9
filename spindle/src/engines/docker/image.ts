// A released path. New code imports what it points to.
export { imageName, ensureImage } from "@skein/runner/executors/docker/image";
