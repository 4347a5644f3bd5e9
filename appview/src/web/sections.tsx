import { describeError } from "@skein/runtime/errors";
import type { ComponentChildren, VNode } from "preact";
import { Notice } from "./panels.tsx";

/** A titled part of a settings page. */
export function Section({
  title,
  about,
  children,
}: {
  title: string;
  about?: ComponentChildren;
  children: ComponentChildren;
}): VNode {
  return (
    <section class="panel padded stack">
      <div>
        <h2 class="small-title">{title}</h2>
        {about && <p class="quiet">{about}</p>}
      </div>
      {children}
    </section>
  );
}

export function Items<Item>({
  items,
  none,
  children: show,
}: {
  items: Item[];
  none: string;
  children: (item: Item) => ComponentChildren;
}): VNode {
  if (items.length === 0) return <p class="quiet">{none}</p>;
  return (
    <ul class="panel rows items">
      {items.map((item) => (
        <li>{show(item)}</li>
      ))}
    </ul>
  );
}

/** What another server has to say, or its failure in that place alone. */
export async function orTrouble(server: string, part: () => Promise<VNode>): Promise<VNode> {
  try {
    return await part();
  } catch (error) {
    return (
      <Notice>
        {server} failed: {describeError(error)}
      </Notice>
    );
  }
}
