// A released path. Its components took the whole request as `scene`, and now take a `place`.
import type { VNode } from "preact";
import * as now from "./place/ref-picker.tsx";
import type { WithScene } from "./scene.tsx";

export { type RefNames, readRefNames, switchPage } from "./place/ref-picker.tsx";

export function RefPicker({ scene, ...props }: WithScene<typeof now.RefPicker>): VNode {
  return <now.RefPicker place={scene} {...props} />;
}
