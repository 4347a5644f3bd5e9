// A released path, for callers that pass `isMaintainer`.
import type { VNode } from "preact";
import * as live from "./pages/list.tsx";

export { PAGE_SIZE, PipelineList } from "./pages/list.tsx";

export function PipelinesPage(
  props: live.ListData & { live: string; isMaintainer: boolean },
): VNode {
  return <live.PipelinesPage {...props} canControl={props.isMaintainer} />;
}
