import { Ban, RotateCw } from "lucide-static";
import type { VNode } from "preact";
import type { RepoView } from "../repos/lookup.ts";
import { Field, Form, PostButton, Submit } from "../web/forms.tsx";
import { useVisit } from "../web/visit.tsx";
import type { ListFilter } from "./filter.ts";
import { isSettled, pipelineHref, type PipelineView } from "./queries.ts";
import { STATUS_LOOKS } from "./status.tsx";

export function RunButtons({
  repo,
  pipeline,
}: {
  repo: RepoView;
  pipeline: PipelineView;
}): VNode | null {
  const runs = pipeline.workflows.flatMap(({ run }) => run ?? []);
  if (runs.length === 0) return null;
  const href = pipelineHref(repo, pipeline);
  if (!runs.every(isSettled))
    return (
      <PostButton action={`${href}/cancel`} icon={Ban} tone="small danger">
        Cancel
      </PostButton>
    );
  const passed = runs.filter(({ status }) => status === "success").length;
  return (
    <>
      {passed < runs.length && (
        <PostButton
          action={`${href}/rerun`}
          hidden={{ only: "failed" }}
          icon={RotateCw}
          tone="small"
        >
          Re-run failed
        </PostButton>
      )}
      <PostButton action={`${href}/rerun`} hidden={{ force: "yes" }} icon={RotateCw} tone="small">
        Re-run all
      </PostButton>
    </>
  );
}

export function ManualStart({ repo }: { repo: RepoView }): VNode | null {
  const visit = useVisit();
  const action = `${repo.href}/pipelines`;
  if (!repo.spindle) return null;
  return (
    <details class="panel manual-start" open={visit.flash?.action === action}>
      <summary>Run workflow</summary>
      <Form action={action}>
        <Field name="ref" label="Branch or tag" placeholder="The default branch" />
        <Field name="workflow" label="Workflow file" placeholder="All of them" />
        <Field
          name="inputs"
          label="Inputs"
          rows={3}
          isCode
          hint="One KEY=value on each line. Steps see it as TANGLED_INPUT_KEY."
        />
        <Submit>Start</Submit>
      </Form>
    </details>
  );
}

export function FilterForm({ filter }: { filter: ListFilter }): VNode {
  const statuses = Object.entries(STATUS_LOOKS).map(([status, { label }]): [string, string] => [
    status,
    label,
  ]);
  return (
    <form class="pipeline-tools">
      <Field name="branch" label="Branch" value={filter.branch} placeholder="Any" />
      <Field
        name="status"
        label="Status"
        value={filter.status}
        options={[["", "Any"], ...statuses]}
      />
      <Submit tone="">Filter</Submit>
    </form>
  );
}
