import { Workflow } from "lucide-static";
import type { VNode } from "preact";
import { CiTabs } from "../evidence/tabs.tsx";
import { RepoFrame } from "../repos/frame.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { Empty, Notice } from "../web/panels.tsx";
import { FilterForm, ManualStart } from "./controls.tsx";
import type { ListFilter } from "./filter.ts";
import { pipelineHref, type PipelineView } from "./queries.ts";
import { pipelineTitle, StatusIcon, Trigger } from "./status.tsx";

export const PAGE_SIZE = 30;

const EXAMPLE = `when:
  - event: push
    branch: main
steps:
  - name: Say hello
    command: echo hello`;

interface Props {
  repo: RepoView;
  filter: ListFilter;
  /** One more than a page, if there are older ones. */
  pipelines: PipelineView[];
}

export function PipelinesPage({
  live,
  isMaintainer,
  ...props
}: Props & { live: string; isMaintainer: boolean }): VNode {
  return (
    <RepoFrame repo={props.repo} tab="Pipelines" title="Pipelines" live={live}>
      <div class="stack">
        <CiTabs repo={props.repo} current="pipelines" />
        <FilterForm filter={props.filter} />
        {isMaintainer && <ManualStart repo={props.repo} />}
        <PipelineList {...props} />
      </div>
    </RepoFrame>
  );
}

export function PipelineList({ repo, filter, pipelines }: Props): VNode {
  const shown = pipelines.slice(0, PAGE_SIZE);
  return (
    <div id="pipelines" class="stack">
      {!repo.spindle && (
        <Notice>This repository names no spindle, so its workflows do not run.</Notice>
      )}
      {shown.length === 0 && (filter.branch || filter.status) ? (
        <Empty icon={Workflow} title="No pipeline matches">
          <a href={`${repo.href}/pipelines`}>Show all pipelines</a>
        </Empty>
      ) : shown.length === 0 ? (
        <Empty icon={Workflow} title="No pipelines yet" code={EXAMPLE}>
          Push a workflow, such as this <code>.tangled/workflows/test.yml</code>.
        </Empty>
      ) : (
        <ul class="panel rows pipelines">
          {shown.map((pipeline) => (
            <li>
              <StatusIcon status={pipeline.status} />
              <div class="grow">
                <a class="title clip" href={pipelineHref(repo, pipeline)}>
                  {pipelineTitle(pipeline)}
                </a>
                <Trigger pipeline={pipeline} />
              </div>
              <div class="chips">
                {pipeline.workflows.map((workflow) => (
                  <a href={pipelineHref(repo, pipeline, workflow)}>
                    <StatusIcon status={workflow.status} />{" "}
                    <span class="clip">{workflow.name}</span>
                  </a>
                ))}
                {pipeline.broken.map((name) => (
                  <a href={pipelineHref(repo, pipeline)}>
                    <StatusIcon status="failed" /> <span class="clip">{name}</span>
                  </a>
                ))}
              </div>
            </li>
          ))}
        </ul>
      )}
      {pipelines.length > PAGE_SIZE && (
        <a href={`?${new URLSearchParams({ ...filter, before: shown.at(-1)?.rkey ?? "" })}`}>
          Older pipelines
        </a>
      )}
    </div>
  );
}
