// A released path. New code imports what it points to.
export {
  type Branch,
  type PullInfo,
  type RoundInfo,
  type CommentInfo,
  type PullDetails,
  roundOf,
  pullsToMerge,
  wireName,
  findTwin,
} from "../../../forge/src/pulls/views.ts";
export { isUnsupported } from "../xrpc/error.ts";
