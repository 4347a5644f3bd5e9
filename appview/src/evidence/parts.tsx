// A released path, for callers that call an attempt a run, and a test's result an observation.
import type { AttemptReport, TestResult } from "@skein/forge/ci/model";
import type { VNode } from "preact";
import type { RepoView } from "../repos/lookup.ts";
import { AttemptRow, PlanReason } from "./attempt-parts.tsx";
import { TestRow } from "./test-parts.tsx";

export type { AttemptLink as RunLink } from "@skein/forge/ci/model";
export type { AttemptReport as Run, TestResult as Observation };
export { PLAN_LABELS, PlanPill } from "./attempt-parts.tsx";
export { describeCounts } from "./counts.ts";
export { attemptHref as runHref, logHref, testHref as processHref } from "./hrefs.ts";
export { type Area, Message, StateIcon } from "./test-parts.tsx";

export function Reason({ repo, run }: { repo: RepoView; run: AttemptReport }): VNode {
  return <PlanReason repo={repo} attempt={run} />;
}

export function RunRow({ repo, run }: { repo: RepoView; run: AttemptReport }): VNode {
  return <AttemptRow repo={repo} attempt={run} />;
}

export function ObservationRow(props: { repo: RepoView; observation: TestResult }): VNode {
  return <TestRow repo={props.repo} test={props.observation} />;
}
