import { hasPassed, isFinished } from "@skein/forge/ci/status";
import { Ban, RotateCw } from "lucide-static";
import type { VNode } from "preact";
import { pipelineHref, type PipelineView, type WorkflowView } from "../ci/queries.ts";
import { STATUS_LOOKS } from "../ci/status.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { Field, PostButton, Submit } from "../web/forms.tsx";
import type { ListFilter } from "./filter.ts";

export { ManualStart } from "./manual-start.tsx";

const ANY: [string, string] = ["", "Any"];
const PLANS: [string, string][] = [ANY, ["run", "Run"], ["reuse", "Reuse"], ["resume", "Resume"]];

interface Props {
  repo: RepoView;
  pipeline: PipelineView;
}

export function RunButtons({ repo, pipeline }: Props): VNode | null {
  const attempts = pipeline.workflows.flatMap(({ latest }) => latest ?? []);
  if (attempts.length === 0) return null;
  const href = pipelineHref(repo, pipeline);
  return (
    <>
      {attempts.some((each) => isFinished(each) && !hasPassed(each)) && (
        <PostButton
          action={`${href}/rerun`}
          hidden={{ only: "failed" }}
          icon={RotateCw}
          tone="small"
        >
          Re-run failed
        </PostButton>
      )}
      {attempts.every(isFinished) ? (
        <PostButton action={`${href}/rerun`} hidden={{ force: "yes" }} icon={RotateCw} tone="small">
          Re-run all
        </PostButton>
      ) : (
        <PostButton action={`${href}/cancel`} icon={Ban} tone="small danger">
          Cancel
        </PostButton>
      )}
    </>
  );
}

/**
 * This button is for one workflow of several. One that was skipped runs again with what it needs.
 */
export function WorkflowButton({
  repo,
  pipeline,
  workflow: { name, status, latest },
}: Props & { workflow: WorkflowView }): VNode | null {
  if (!latest || status === "skipped" || pipeline.workflows.length < 2) return null;
  const href = pipelineHref(repo, pipeline);
  // Asking for a pass again must do the work, not reuse it.
  const force = hasPassed(latest) ? "yes" : "";
  return isFinished(latest) ? (
    <PostButton
      action={`${href}/rerun`}
      hidden={{ workflow: name, force }}
      icon={RotateCw}
      tone="small"
    >
      Re-run this one
    </PostButton>
  ) : (
    <PostButton action={`${href}/cancel`} hidden={{ workflow: name }} icon={Ban} tone="small">
      Stop this one
    </PostButton>
  );
}

export function FilterForm({ filter }: { filter: ListFilter }): VNode {
  const statuses = Object.entries(STATUS_LOOKS).map(([status, { label }]): [string, string] => [
    status,
    label,
  ]);
  return (
    <form class="pipeline-tools" aria-label="Filter">
      <Field name="workflow" label="Workflow" value={filter.workflow} placeholder="Any" />
      <Field name="branch" label="Branch" value={filter.branch} placeholder="Any" />
      <Field name="status" label="Status" value={filter.status} options={[ANY, ...statuses]} />
      <Field name="plan" label="Plan" value={filter.plan} options={PLANS} />
      <Submit tone="">Filter</Submit>
    </form>
  );
}
