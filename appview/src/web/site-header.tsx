import { Bell, CircleUser, Plus, Search, Volleyball } from "lucide-static";
import type { VNode } from "preact";
import { PostButton } from "./forms.tsx";
import { Icon } from "./icon.tsx";
import { useRequestState } from "./request-state.tsx";

export function SiteHeader(): VNode {
  const { viewer, path, unread = 0 } = useRequestState();
  return (
    <header class="site-head">
      <nav class="page line" aria-label="Site">
        <a class="brand" href="/" data-key="g h">
          <Icon svg={Volleyball} /> Skein
        </a>
        <span class="grow" />
        <a class="tool" href="/search" aria-label="Search" data-key="s">
          <Icon svg={Search} />
        </a>
        {viewer ? (
          <>
            <a class="tool" href="/repo/new" aria-label="New repository">
              <Icon svg={Plus} />
            </a>
            <a
              class="tool"
              href="/notifications"
              aria-label={`Notifications, ${unread} unread`}
              data-key="g n"
            >
              <Icon svg={Bell} />
              {unread > 0 && <span class="count lit">{unread}</span>}
            </a>
            <details class="menu">
              <summary class="tool" aria-label="Account">
                <Icon svg={CircleUser} />
              </summary>
              <div class="panel">
                <a class="title clip" href={`/${viewer.name}`}>
                  {viewer.name}
                </a>
                <a href="/timeline">Timeline</a>
                <a href="/strings/new">New string</a>
                <a href="/settings/profile">Settings</a>
                <PostButton action="/logout">Sign out</PostButton>
              </div>
            </details>
          </>
        ) : (
          !/^\/(login|oauth)\b/.test(path) && (
            <a class="button small" href={`/login?next=${encodeURIComponent(path)}`}>
              Sign in
            </a>
          )
        )}
      </nav>
    </header>
  );
}
