// A released path. Its components took the whole request as `scene`, and now take a `place`.
import type { VNode } from "preact";
import * as now from "./place/frame.tsx";
import type { WithScene } from "./scene.tsx";

export function PlaceFrame({ scene, ...props }: WithScene<typeof now.PlaceFrame>): VNode {
  return <now.PlaceFrame place={scene} {...props} />;
}

export function PlaceBar({ scene, ...props }: WithScene<typeof now.PlaceBar>): VNode {
  return <now.PlaceBar place={scene} {...props} />;
}
