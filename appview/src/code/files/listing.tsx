// A released path. Its components took the whole request as `scene`, and now take a `place`.
import type { VNode } from "preact";
import * as now from "./folder.tsx";
import type { WithScene } from "../scene.tsx";

export { isMarkdown, markdownFile, readmePanel } from "./folder.tsx";

export function Listing({ scene, ...props }: WithScene<typeof now.Listing>): VNode {
  return <now.Listing place={scene} {...props} />;
}
