import { hasFailed, isFinished } from "@skein/forge/ci/status";
import { ChevronRight } from "lucide-static";
import type { VNode } from "preact";
import { type Details, detailsOf } from "../ci/details.ts";
import { filesOf, type FileView, mostTelling, variantParts } from "../ci/files.ts";
import { pipelineHref, type WorkflowView } from "../ci/queries.ts";
import { STATUS_LOOKS, StatusIcon, tally, Took } from "../ci/status.tsx";
import { Icon } from "../web/icon.tsx";
import { type Column, layOut } from "./graph-layout.ts";
import type { FoundPipeline } from "./lookup.ts";

type Props = FoundPipeline & { workflow?: WorkflowView };

/**
 * Draws a pipeline's files, joined by what they need. The edges repeat what each file says in
 * words.
 */
export function PipelineGraph(props: Props): VNode {
  const { pipeline } = props;
  const details = detailsOf(pipeline);
  const files = new Map(filesOf(pipeline.workflows).map((each) => [each.file, each]));
  const needs = new Map(details.needs);
  const { columns, loose } = layOut([...files.keys()], needs);
  const rows = Math.max(...columns.map(({ slots }) => slots.length));
  const node = (name: string): VNode | undefined => {
    const file = files.get(name);
    return file && <FileNode {...props} file={file} needs={needs.get(name) ?? []} />;
  };
  return (
    <nav id="workflows" class="panel graph" aria-label="Workflows" hidden={files.size === 0}>
      {columns.length > 0 && (
        <div id="graph-stages" class="graph-stages">
          {columns.map((column, index) => (
            <>
              {index > 0 && <Edges column={column} rows={rows} />}
              <ul class="graph-stage" aria-label={`Stage ${index + 1} of ${columns.length}`}>
                {column.slots.map(({ file, isPassing }) =>
                  isPassing ? <li class="graph-passing" aria-hidden="true" /> : node(file),
                )}
              </ul>
            </>
          ))}
        </div>
      )}
      {loose.length + pipeline.broken.length > 0 && (
        <ul class="graph-loose">
          {loose.map(node)}
          {pipeline.broken.map((file) => (
            <li>
              <a class="graph-node" href="#findings">
                <StatusIcon status="failed" />
                <span class="grow">
                  <span class="clip title">{file}</span>
                  <span class="clip meta">Has errors</span>
                </span>
              </a>
            </li>
          ))}
        </ul>
      )}
      {[...files.values()].map(
        (file, index) =>
          file.isMatrix && (
            <Variants {...props} id={`variants-${index}`} file={file} details={details} />
          ),
      )}
    </nav>
  );
}

function Edges({ column, rows }: { column: Column; rows: number }): VNode {
  const path = column.edges
    .map(([from, to]) => `M0 ${from + 0.5}C0.5 ${from + 0.5} 0.5 ${to + 0.5} 1 ${to + 0.5}`)
    .join("");
  return (
    <div class="graph-edges" aria-hidden="true">
      <svg viewBox={`0 0 1 ${rows}`} preserveAspectRatio="none">
        <path d={path} />
      </svg>
    </div>
  );
}

function FileNode({
  repo,
  pipeline,
  workflow,
  file: { file, status, workflows, isMatrix },
  needs,
}: Props & { file: FileView; needs: string[] }): VNode {
  const isCurrent = workflows.some(({ name }) => name === workflow?.name);
  const latest = workflows[0]?.latest;
  const state = isMatrix ? tally(workflows) : STATUS_LOOKS[status].label;
  const after = needs.length > 0 ? `Needs ${needs.join(", ")}` : undefined;
  return (
    <li>
      <a
        class={`graph-node${isMatrix ? " matrix" : ""}`}
        href={pipelineHref(repo, pipeline, mostTelling(workflows))}
        title={[file, state, after].filter(Boolean).join("\n")}
        aria-current={isCurrent ? (isMatrix ? "true" : "page") : undefined}
      >
        <StatusIcon status={status} />
        <span class="grow">
          <span class="clip title">{file}</span>
          <span class="clip meta">
            {state} {!isMatrix && <Took from={latest?.startedAt} to={latest?.finishedAt} />}
          </span>
          {after && <span class="meta graph-needs">{after}</span>}
        </span>
      </a>
    </li>
  );
}

function Variants({
  repo,
  pipeline,
  workflow,
  id,
  file: { file, workflows },
  details,
}: Props & { id: string; file: FileView; details: Details }): VNode {
  const variants = new Map(details.variants);
  // In a long list, a failure must not lie out of sight.
  const rank = (each: WorkflowView): number => (hasFailed(each) ? 0 : 1);
  return (
    <details
      id={id}
      class="graph-variants"
      open={workflows.some(({ name }) => name === workflow?.name)}
    >
      <summary>
        <Icon svg={ChevronRight} class="chevron" />
        <span>
          <span class="title">{file}</span>{" "}
          <span class="quiet">
            has {workflows.length} {workflows.length === 1 ? "variant" : "variants"}:{" "}
            {tally(workflows)}
          </span>
        </span>
      </summary>
      <ul id={`${id}-list`}>
        {workflows
          .toSorted((a, b) => rank(a) - rank(b))
          .map((each) => (
            <li>
              <a
                href={pipelineHref(repo, pipeline, each)}
                aria-current={each.name === workflow?.name ? "page" : undefined}
              >
                <StatusIcon status={each.status} />
                <code class="grow">
                  {variantParts(each.name, variants.get(each.name)).join(" ")}
                </code>
                {isFinished(each) && (
                  <Took from={each.latest?.startedAt} to={each.latest?.finishedAt} />
                )}
              </a>
            </li>
          ))}
      </ul>
    </details>
  );
}
