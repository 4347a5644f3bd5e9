// A released path, for callers that pass `isMaintainer` and ready-made panels.
import type { VNode } from "preact";
import type { Transcript } from "../logs/transcript.ts";
import { PipelineGraph } from "./graph.tsx";
import type { FoundWorkflow } from "./lookup.ts";
import { WorkflowLayout } from "./pages/workflow.tsx";
import * as live from "./summaries.tsx";

export { LogTrouble } from "./pages/workflow.tsx";

export type WorkflowScene = Omit<FoundWorkflow, "canControl"> & { isMaintainer: boolean };

export function WorkflowPage(
  props: WorkflowScene & { transcript: Transcript; notRun: VNode | null; results: VNode | null },
): VNode {
  return <WorkflowLayout {...props} canControl={props.isMaintainer} />;
}

export function WorkflowSummary(props: WorkflowScene): VNode {
  return <live.WorkflowSummary {...props} canControl={props.isMaintainer} />;
}

export function WorkflowTabs(props: WorkflowScene): VNode {
  return <PipelineGraph {...props} canControl={props.isMaintainer} />;
}
