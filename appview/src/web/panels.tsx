import { TriangleAlert } from "lucide-static";
import type { ComponentChildren, VNode } from "preact";
import { Icon } from "./icon.tsx";

interface Titled {
  icon: string;
  title: string;
  children: ComponentChildren;
}

export function Panel({
  icon,
  title,
  aside,
  children,
}: Titled & { aside?: ComponentChildren }): VNode {
  return (
    <section class="panel">
      <header class="line">
        <Icon svg={icon} class="quiet" />
        <h2 class="grow clip">{title}</h2>
        {aside && <span class="meta">{aside}</span>}
      </header>
      {children}
    </section>
  );
}

/** Stands where there is nothing yet, and says what to do next. */
export function Empty({ icon, title, code, children }: Titled & { code?: string }): VNode {
  return (
    <section class="panel empty">
      <Icon svg={icon} />
      <h2>{title}</h2>
      <p class="quiet">{children}</p>
      {code && <pre>{code}</pre>}
    </section>
  );
}

export function Notice({
  tone = "warning",
  children,
}: {
  tone?: "warning" | "bad";
  children: ComponentChildren;
}): VNode {
  return (
    <p class={`notice ${tone}`}>
      <Icon svg={TriangleAlert} />
      <span>{children}</span>
    </p>
  );
}
