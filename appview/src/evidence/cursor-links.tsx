import type { VNode } from "preact";
import { useQueryLink } from "../web/paging.tsx";

export function CursorLinks({ current, next }: { current?: string; next?: string }): VNode | null {
  const link = useQueryLink();
  if (!current && !next) return null;
  return (
    <nav class="line" aria-label="Pages">
      {current && (
        <a class="button small" href={link({ cursor: "" })}>
          First
        </a>
      )}
      {next && (
        <a class="button small" href={link({ cursor: next })}>
          Next
        </a>
      )}
    </nav>
  );
}
