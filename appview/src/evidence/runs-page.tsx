import { History } from "lucide-static";
import { isSettled } from "../pipelines/queries.ts";
import { STATUS_LOOKS } from "../pipelines/status.tsx";
import { Field, Submit } from "../web/forms.tsx";
import { Empty } from "../web/panels.tsx";
import { CursorLinks } from "./cursor-links.tsx";
import { PLAN_LABELS, type Run, RunRow } from "./parts.tsx";
import type { View, ViewRequest } from "./view.ts";

const ANY: [string, string] = ["", "Any"];
const STATUSES = Object.entries(STATUS_LOOKS)
  .filter(([status]) => status !== "unattached")
  .map(([status, { label }]): [string, string] => [status, label]);
const PLANS = Object.entries(PLAN_LABELS).filter(([plan]) => plan !== "skip");

export async function runsView({ reader, param }: ViewRequest): Promise<View> {
  const filter = {
    workflow: param("workflow"),
    branch: param("branch"),
    status: param("status") as Run["status"],
    plan: param("plan") as Run["plan"],
  };
  const { runs, cursor } = await reader.read("dev.skein.ci.listRuns", {
    ...filter,
    cursor: param("cursor"),
  });
  const list = (
    <div id="runs" class="stack">
      {runs.length === 0 ? (
        <Empty icon={History} title="No runs here">
          {Object.values(filter).some(Boolean)
            ? "Loosen the filters to see more."
            : "Push a workflow, and each attempt at it is listed here."}
        </Empty>
      ) : (
        <ul class="panel rows">
          {runs.map((run) => (
            <RunRow repo={reader.repo} run={run} />
          ))}
        </ul>
      )}
      <CursorLinks current={param("cursor")} next={cursor} />
    </div>
  );
  return {
    title: "Run history",
    tab: "runs",
    isBusy: !runs.every(isSettled),
    parts: { runs: list },
    body: (
      <>
        <form class="pipeline-tools">
          <Field name="workflow" label="Workflow" value={filter.workflow} placeholder="Any" />
          <Field name="branch" label="Branch" value={filter.branch} placeholder="Any" />
          <Field name="status" label="Status" value={filter.status} options={[ANY, ...STATUSES]} />
          <Field name="plan" label="Plan" value={filter.plan} options={[ANY, ...PLANS]} />
          <Submit tone="">Filter</Submit>
        </form>
        {list}
      </>
    ),
  };
}
