import { parsePipelineUri } from "@skein/atproto/names";
import { hasFailed, reasonOf, type Status, statusOf } from "@skein/forge/ci/status";
import type { Defs } from "@skein/lexicons/types";
import { formatDuration } from "@skein/runtime/duration";
import {
  CircleCheck,
  CircleDashed,
  CircleHelp,
  CircleX,
  Hourglass,
  SkipForward,
} from "lucide-static";
import type { VNode } from "preact";
import { StepIcon } from "../logs/steps.tsx";
import { STATUS_LOOKS, StatusIcon } from "../ci/status.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { Ago, WithCode } from "../web/format.tsx";
import { Icon } from "../web/icon.tsx";
import { Notice } from "../web/panels.tsx";

export type Run = Defs["dev.skein.ci.defs#run"];
export type RunLink = Defs["dev.skein.ci.defs#runLink"];
export type Observation = Defs["dev.skein.ci.defs#observation"];
export type Area = Defs["dev.skein.ci.defs#area"];
type Counts = Defs["dev.skein.ci.defs#counts"];

export const PLAN_LABELS = { run: "Run", reuse: "Reuse", resume: "Resume", skip: "Skip" };

/** Without these, a plan's reason reads as the reason for the run's status. */
const PLAN_LEADS: Record<keyof typeof PLAN_LABELS, string> = {
  run: "Run in full because ",
  reuse: "Reused because ",
  resume: "Resumed because ",
  skip: "Skipped because ",
};

const LOOKS: Record<Observation["status"] | Area["state"], { icon: string; tone: string }> = {
  passed: { icon: CircleCheck, tone: "good" },
  fresh: { icon: CircleCheck, tone: "good" },
  failed: { icon: CircleX, tone: "bad" },
  stale: { icon: Hourglass, tone: "busy" },
  skipped: { icon: SkipForward, tone: "" },
  unfinished: { icon: CircleDashed, tone: "busy" },
  unknown: { icon: CircleHelp, tone: "" },
};

export function runHref(repo: RepoView, id: string): string {
  return `${repo.href}/runs/${encodeURIComponent(id)}`;
}

export function processHref(repo: RepoView, process: string): string {
  return `${repo.href}/tests/${encodeURIComponent(process)}`;
}

export function logHref(repo: RepoView, { pipeline, workflow, attempt }: RunLink): string {
  return `${repo.href}/pipelines/${parsePipelineUri(pipeline)?.rkey}/workflow/${encodeURIComponent(workflow)}?attempt=${attempt}`;
}

export function StateIcon({ state }: { state: keyof typeof LOOKS }): VNode {
  return (
    <span class={`ev-state ${LOOKS[state].tone}`} title={state}>
      <Icon svg={LOOKS[state].icon} />
      <span class="unseen">{state}</span>
    </span>
  );
}

export function describeCounts(all: Counts[]): string {
  const total = (key: keyof Counts): string =>
    all.reduce((sum, counts) => sum + counts[key], 0).toLocaleString("en");
  const results = (["failed", "unfinished", "passed", "skipped"] as const)
    .filter((key) => total(key) !== "0")
    .map((key) => `${total(key)} ${key}`)
    .join(", ");
  return total("carried") === "0" ? results : `${results} (${total("carried")} from earlier runs)`;
}

/** An older spindle does not tell tests from plain steps, and then no total is given. */
export function describeTests(all: { tests?: Counts }[]): string {
  const text = describeCounts(all.flatMap(({ tests }) => tests ?? []));
  return text && `Tests: ${text}`;
}

export function PlanPill({ plan }: { plan: keyof typeof PLAN_LABELS | undefined }): VNode | null {
  return plan ? <span class={`ev-pill ${plan}`}>{PLAN_LABELS[plan]}</span> : null;
}

export function Reason({ repo, run }: { repo: RepoView; run: Run }): VNode {
  return (
    <p class="meta">
      {run.plan && run.reason && PLAN_LEADS[run.plan]}
      <WithCode text={run.reason ?? (run.error ? reasonOf(run.error) : "not planned yet")} />
      {run.source && (
        <>
          {" · "}
          <a class="meta" href={runHref(repo, run.source.id)}>
            Source run
          </a>
        </>
      )}
    </p>
  );
}

/** Why a run did not pass. */
export function EndingNotice({ status, error }: { status: Status; error: string }): VNode {
  const isStopped = status === "skipped" || status === "cancelled";
  return (
    <Notice tone={hasFailed({ status }) ? "bad" : undefined}>
      {isStopped && `${STATUS_LOOKS[status].label}: `}
      <WithCode text={reasonOf(error)} />
    </Notice>
  );
}

export function RunRow({ repo, run }: { repo: RepoView; run: Run }): VNode {
  const { workflow, attempt, ref, commit, steps, artifactCount } = run;
  const warnings = run.warnings.length + steps.flatMap((step) => step.warnings).length;
  const facts = [
    describeTests(steps),
    artifactCount > 0 && `${artifactCount} artifact${artifactCount > 1 ? "s" : ""}`,
    warnings > 0 && `${warnings} warning${warnings > 1 ? "s" : ""}`,
  ];
  return (
    <li class="ev-row">
      <StatusIcon status={statusOf(run)} />
      <div class="grow">
        <a class="title" href={runHref(repo, run.id)}>
          {workflow}
        </a>{" "}
        <PlanPill plan={run.plan} /> {run.untrusted && <span class="ev-pill">Untrusted</span>}
        <Reason repo={repo} run={run} />
      </div>
      <div class="ev-aside">
        <p class="meta">{facts.filter(Boolean).join(" · ")}</p>
        <p class="meta">
          {ref.replace(/^refs\/\w+\//, "")} <code>{commit.slice(0, 7)}</code> ·{" "}
          {attempt > 1 && `attempt ${attempt} · `}
          <Ago time={run.createdAt} />
        </p>
      </div>
    </li>
  );
}

export function ObservationRow({
  repo,
  observation,
  workflow,
}: {
  repo: RepoView;
  observation: Observation;
  /** For a list that holds several workflows' results. */
  workflow?: string;
}): VNode {
  const { process, path, title, status, durationMs, message, flaky, carried, allowed } =
    observation;
  return (
    <li class="ev-row">
      {allowed ? <StepIcon status="allowed" /> : <StateIcon state={status} />}
      <div class="grow">
        <a class="ev-name" href={processHref(repo, process)}>
          {title}
        </a>{" "}
        {flaky && <span class="ev-pill flaky">Flaky</span>}{" "}
        {allowed && <span class="ev-pill flaky">Allowed to fail</span>}{" "}
        {carried && <span class="ev-pill">Earlier run</span>}
        <Whereabouts workflow={workflow} path={path} />
      </div>
      {durationMs !== undefined && <span class="meta">{formatDuration(durationMs)}</span>}
      <Message text={message} />
    </li>
  );
}

export function Whereabouts({ workflow, path }: { workflow?: string; path: string }): VNode | null {
  const text = [workflow, path].filter(Boolean).join(" · ");
  return text ? <p class="meta">{text}</p> : null;
}

export function Message({ text }: { text: string | undefined }): VNode | null {
  return text ? (
    <pre class="ev-message" tabIndex={0}>
      {text}
    </pre>
  ) : null;
}
