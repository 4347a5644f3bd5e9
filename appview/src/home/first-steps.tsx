import { Circle, CircleCheck, Footprints } from "lucide-static";
import type { VNode } from "preact";
import { listRepos } from "../repos/store.ts";
import { Icon } from "../web/icon.tsx";
import { Panel } from "../web/panels.tsx";
import type { Viewer } from "../web/request-state.tsx";
import type { HomeContext } from "./context.ts";

/** One item on the checklist that a new user sees. */
export interface FirstStep {
  name: string;
  href: string | undefined;
  isDone: boolean;
}

/** The way from a first sign-in to a green pipeline. */
export async function firstSteps(
  { db }: Pick<HomeContext, "db">,
  { did, name }: Viewer,
): Promise<FirstStep[]> {
  const repos = await listRepos(db, { ownerDid: did, viewerDid: did, limit: 30, offset: 0 });
  const key = await db
    .selectFrom("publicKeys")
    .select("rkey")
    .where("did", "=", did)
    .executeTakeFirst();
  const passed = await db
    .selectFrom("pipelines")
    .innerJoin("statuses", (join) =>
      join
        .onRef("statuses.pipelineRkey", "=", "pipelines.rkey")
        .onRef("statuses.knot", "=", "pipelines.knot"),
    )
    .select("pipelines.rkey")
    .where("pipelines.ownerDid", "=", did)
    .where("statuses.status", "=", "success")
    .limit(1)
    .executeTakeFirst();
  const href = repos[0] && `/${name}/${repos[0].name}`;
  return [
    { name: "Add an SSH key", href: "/settings/keys", isDone: key !== undefined },
    { name: "Create or import a repository", href: "/repo/new", isDone: repos.length > 0 },
    {
      name: "Attach a spindle",
      href: href && `${href}/settings/pipelines`,
      isDone: repos.some(({ spindle }) => spindle),
    },
    {
      name: "Push a workflow, and see it pass",
      href: href && `${href}/pipelines`,
      isDone: passed !== undefined,
    },
  ];
}

export function FirstSteps({ steps }: { steps: FirstStep[] }): VNode | null {
  const done = steps.filter(({ isDone }) => isDone).length;
  if (done === steps.length) return null;
  return (
    <Panel icon={Footprints} title="Get started" aside={`${done} of ${steps.length} done`}>
      <ul class="rows">
        {steps.map(({ name, href, isDone }) => (
          <li>
            <Icon svg={isDone ? CircleCheck : Circle} class={isDone ? "good" : "quiet"} />
            {href && !isDone ? <a href={href}>{name}</a> : <span class="quiet">{name}</span>}
            {isDone && <span class="unseen">(done)</span>}
          </li>
        ))}
      </ul>
    </Panel>
  );
}
