import type { VNode } from "preact";

/** `svg` is an icon from `lucide-static`, never a user's text. */
export function Icon({ svg, class: extra = "" }: { svg: string; class?: string }): VNode {
  return (
    <span
      class={`icon ${extra}`}
      aria-hidden="true"
      dangerouslySetInnerHTML={{ __html: svg.replace(/\s+/g, " ").trim() }}
    />
  );
}
