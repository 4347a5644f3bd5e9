import { Activity as Pulse } from "lucide-static";
import type { VNode } from "preact";
import { PersonLink } from "../people/names.tsx";
import { Ago } from "../web/format.tsx";
import { Empty } from "../web/panels.tsx";
import type { Activity, ActivityKind } from "./activity.ts";

export const VERBS: Record<ActivityKind, string> = {
  repo: "created",
  star: "starred",
  follow: "followed",
  issue: "opened",
  pull: "opened",
  string: "pasted",
};

export function ActivityList({ activity }: { activity: Activity[] }): VNode {
  if (activity.length === 0)
    return (
      <Empty icon={Pulse} title="Nothing has happened yet">
        Create a repository, star one, or follow someone.
      </Empty>
    );
  return (
    <ul class="panel rows">
      {activity.map(({ kind, actor, title, href, createdAt }) => (
        <li>
          <div class="grow">
            <PersonLink person={actor} /> <span class="quiet">{VERBS[kind]}</span>{" "}
            <a class="title" href={href}>
              {title}
            </a>{" "}
            <span class="meta">
              <Ago time={createdAt} />
            </span>
          </div>
        </li>
      ))}
    </ul>
  );
}
