// A released path. New code imports what it points to.
export { attemptView as runView } from "./attempt-page.tsx";
