import type { VNode } from "preact";
import { Icon } from "./icon.tsx";

/** One link in a row of tabs. */
export interface Tab {
  name: string;
  href: string;
  icon?: string;
  count?: number;
  shortcut?: string;
}

export function Tabs({
  label,
  tabs,
  current,
  isSide,
}: {
  label: string;
  tabs: Tab[];
  current: string;
  isSide?: boolean;
}): VNode {
  return (
    <nav class={isSide ? "side-tabs sections" : "tabs"} aria-label={label}>
      {tabs.map(({ name, href, icon, count, shortcut }) => (
        <a href={href} aria-current={name === current ? "page" : undefined} data-key={shortcut}>
          {icon && <Icon svg={icon} />} {name} {count ? <span class="count">{count}</span> : null}
        </a>
      ))}
    </nav>
  );
}

/** An address from a record, which is a link only if it leads to a web page. */
export function ExternalLink({ href }: { href: string }): VNode {
  if (!/^https?:\/\//i.test(href)) return <span>{href}</span>;
  return (
    <a href={href} rel="nofollow ugc">
      {href.replace(/^https:\/\/|\/$/g, "")}
    </a>
  );
}
