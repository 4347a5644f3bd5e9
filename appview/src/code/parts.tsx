// Small pieces that several code pages share.
import { shortRefName } from "@skein/git/ref-names";
import type { ComponentChildren, VNode } from "preact";
import { commitHref, type Linked } from "../hrefs.ts";
import type { CommitSummary } from "../repos/knot-answers.ts";
import { Ago } from "../web/format.tsx";
import { Icon } from "../web/icon.tsx";

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

/** A whole commit id is shortened, and so is a full name. */
export function shortRef(ref: string): string {
  return /^[\da-f]{40,64}$/.test(ref) ? ref.slice(0, 7) : shortRefName(ref);
}

interface ToolProps {
  href: string;
  icon?: string;
  current?: boolean;
  shortcut?: string;
  children: ComponentChildren;
}

export function Tool({ href, icon, current, shortcut, children }: ToolProps): VNode {
  return (
    <a
      class={`button small ${current ? "chosen" : ""}`}
      href={href}
      aria-current={current ? "page" : undefined}
      data-key={shortcut}
    >
      {icon && <Icon svg={icon} />}
      {children}
    </a>
  );
}

/** A commit in two lines. */
export function CommitLines({
  repo,
  commit,
  children,
}: {
  repo: Linked;
  commit: CommitSummary;
  children?: ComponentChildren;
}): VNode {
  return (
    <div class="grow">
      <a class="clip plain-link" href={commitHref(repo, commit.id)}>
        {commit.subject}
      </a>
      <div class="meta clip">
        <code>{shortRef(commit.id)}</code> · <Ago time={commit.when} />
        {commit.author && ` · ${commit.author}`}
        {children}
      </div>
    </div>
  );
}
