// A released path. New code imports what it points to.
export {
  type CodeRequest as Scene,
  type Reply,
  type CodeParams as SceneParams,
  codeRoute,
  pageParams,
} from "./request.tsx";
