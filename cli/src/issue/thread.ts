// A released path. New code imports what it points to.
export {
  PREFERRED_REMOTE,
  reference,
  title,
  threadShape,
  commentShape,
  addressShape,
  filterFields,
  filterOf,
  locate,
  postOf,
  planTriage as planMarks,
  threadHeading,
  commentText,
  assigneesFlag,
  reasonFlag,
} from "../threads/thread.ts";
