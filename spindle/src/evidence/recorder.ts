// A released path, for callers that name a checkout's fingerprints `survey`.
import type { Workspace } from "@skein/runner/executors/executor";
import type { Recording } from "@skein/runner/steps";
import * as live from "../run/recorder.ts";
import type { Fingerprints } from "./fingerprints.ts";

export type Recorded = Omit<live.RecordedJob, "fingerprints"> & {
  survey: Fingerprints | undefined;
};

export function beginRecording(
  context: Parameters<typeof live.beginRecording>[0],
  { survey, ...recorded }: Recorded,
  workspace: Workspace,
): Promise<Recording> {
  return live.beginRecording(context, { ...recorded, fingerprints: survey }, workspace);
}
