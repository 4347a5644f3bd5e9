// A released path, for callers that pass `isMaintainer`.
import type { CiContext } from "../ci/context.ts";
import type { LiveStream } from "../web/live-stream.ts";
import type { Viewer } from "../web/request-state.tsx";
import type { WorkflowScene } from "./workflow-page.tsx";
import * as live from "./workflow-stream.tsx";

export function streamWorkflow(
  context: CiContext,
  first: WorkflowScene,
  stream: LiveStream,
  shown: number,
  reader: Viewer | undefined,
): Promise<void> {
  return live.streamWorkflow(
    context,
    { ...first, canControl: first.isMaintainer },
    stream,
    shown,
    reader,
  );
}
