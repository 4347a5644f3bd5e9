// A released path. New code imports what it points to.
export { PostPanel } from "../threads/post.tsx";
