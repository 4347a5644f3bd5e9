// A released path. New code imports what it points to.
import type { CodeRequest } from "./request.tsx";

export {
  type CodeRequest as Scene,
  type Reply,
  type CodeParams as SceneParams,
  codeRoute,
  pageParams,
} from "./request.tsx";

/** A component's props as they were released, with `scene` for `place`. */
export type WithScene<Component extends (props: never) => unknown> = Omit<
  Parameters<Component>[0],
  "place"
> & { scene: CodeRequest };
