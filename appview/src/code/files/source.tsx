// A released path. Its components took the whole request as `scene`, and now take a `place`.
import type { VNode } from "preact";
import * as now from "./lines.tsx";
import type { WithScene } from "../scene.tsx";

export { type Source, sourceOf, CodeCell, LineNumber } from "./lines.tsx";

export function SourceCut({ scene, ...props }: WithScene<typeof now.SourceCut>): VNode {
  return <now.SourceCut place={scene} {...props} />;
}

export function FileTools({ scene, ...props }: WithScene<typeof now.FileTools>): VNode {
  return <now.FileTools place={scene} {...props} />;
}

export function LineHistoryForm({ scene, ...props }: WithScene<typeof now.LineHistoryForm>): VNode {
  return <now.LineHistoryForm place={scene} {...props} />;
}
