// A released path. Its components took the whole request as `scene`, and now take a `place`.
import type { VNode } from "preact";
import * as now from "./folder-page.tsx";
import type { WithScene } from "../scene.tsx";

export { treePage } from "./folder-page.tsx";

export function TreeTools({ scene, ...props }: WithScene<typeof now.TreeTools>): VNode {
  return <now.TreeTools place={scene} {...props} />;
}
