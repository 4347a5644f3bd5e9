// A released path. No route shows this view, since the list of pipelines has its filters.
import type { AttemptReport } from "@skein/forge/ci/model";
import { isFinished } from "@skein/forge/ci/status";
import { History } from "lucide-static";
import { STATUS_LOOKS } from "../ci/status.tsx";
import { Field, Submit } from "../web/forms.tsx";
import { Empty } from "../web/panels.tsx";
import { PLAN_LABELS, AttemptRow } from "./attempt-parts.tsx";
import { CursorLinks } from "./cursor-links.tsx";
import type { View, ViewRequest } from "./view.ts";

const ANY: [string, string] = ["", "Any"];
const STATUSES = Object.entries(STATUS_LOOKS)
  .filter(([status]) => status !== "unattached" && status !== "skipped")
  .map(([status, { label }]): [string, string] => [status, label]);
const PLANS = Object.entries(PLAN_LABELS).filter(([plan]) => plan !== "skip");

export async function runsView({ reader, param }: ViewRequest): Promise<View> {
  const filter = {
    workflow: param("workflow"),
    branch: param("branch"),
    status: param("status") as AttemptReport["status"],
    plan: param("plan") as AttemptReport["plan"],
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
            <AttemptRow repo={reader.repo} attempt={run} />
          ))}
        </ul>
      )}
      <CursorLinks current={param("cursor")} next={cursor} />
    </div>
  );
  return {
    title: "Run history",
    tab: "pipelines",
    isBusy: !runs.every(isFinished),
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
