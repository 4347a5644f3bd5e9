import type { VNode } from "preact";
import type { LabelDefinition } from "./store.ts";

/** The colour is an attribute, since the content security policy allows no inline style. */
export function LabelChip({
  label: { name, color },
  value = "null",
}: {
  label: LabelDefinition;
  value?: string;
}): VNode {
  return (
    <span class="pill">
      <svg viewBox="0 0 2 2" width="9" height="9" aria-hidden="true">
        <circle cx="1" cy="1" r="1" fill={color} />
      </svg>
      {value === "null" ? name : `${name}: ${value}`}
    </span>
  );
}
