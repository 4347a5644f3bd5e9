import type { AttemptReport } from "@skein/forge/ci/model";
import { hasFailed, reasonOf, type Status, statusOf } from "@skein/forge/ci/status";
import { shortRefName } from "@skein/git/ref-names";
import type { VNode } from "preact";
import { STATUS_LOOKS, StatusIcon } from "../ci/status.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { Ago, WithCode } from "../web/format.tsx";
import { Notice } from "../web/panels.tsx";
import { describeTests } from "./counts.ts";
import { attemptHref } from "./hrefs.ts";

export const PLAN_LABELS = { run: "Run", reuse: "Reuse", resume: "Resume", skip: "Skip" };

/** Without these, a plan's reason reads as the reason for the attempt's status. */
const PLAN_LEADS: Record<keyof typeof PLAN_LABELS, string> = {
  run: "Run in full because ",
  reuse: "Reused because ",
  resume: "Resumed because ",
  skip: "Skipped because ",
};

export function PlanPill({ plan }: { plan: keyof typeof PLAN_LABELS | undefined }): VNode | null {
  return plan ? <span class={`ev-pill ${plan}`}>{PLAN_LABELS[plan]}</span> : null;
}

export function PlanReason({ repo, attempt }: { repo: RepoView; attempt: AttemptReport }): VNode {
  return (
    <p class="meta">
      {attempt.plan && attempt.reason && PLAN_LEADS[attempt.plan]}
      <WithCode
        text={attempt.reason ?? (attempt.error ? reasonOf(attempt.error) : "not planned yet")}
      />
      {attempt.source && (
        <>
          {" · "}
          <a class="meta" href={attemptHref(repo, attempt.source.id)}>
            Source run
          </a>
        </>
      )}
    </p>
  );
}

/** Says why an attempt did not pass. */
export function EndingNotice({ status, error }: { status: Status; error: string }): VNode {
  const isStopped = status === "skipped" || status === "cancelled";
  return (
    <Notice tone={hasFailed({ status }) ? "bad" : undefined}>
      {isStopped && `${STATUS_LOOKS[status].label}: `}
      <WithCode text={reasonOf(error)} />
    </Notice>
  );
}

export function AttemptRow({ repo, attempt }: { repo: RepoView; attempt: AttemptReport }): VNode {
  const { workflow, attempt: number, ref, commit, steps, artifactCount } = attempt;
  const warnings = attempt.warnings.length + steps.flatMap((step) => step.warnings).length;
  const facts = [
    describeTests(steps),
    artifactCount > 0 && `${artifactCount} artifact${artifactCount > 1 ? "s" : ""}`,
    warnings > 0 && `${warnings} warning${warnings > 1 ? "s" : ""}`,
  ];
  return (
    <li class="ev-row">
      <StatusIcon status={statusOf(attempt)} />
      <div class="grow">
        <a class="title" href={attemptHref(repo, attempt.id)}>
          {workflow}
        </a>{" "}
        <PlanPill plan={attempt.plan} />{" "}
        {attempt.untrusted && <span class="ev-pill">Untrusted</span>}
        <PlanReason repo={repo} attempt={attempt} />
      </div>
      <div class="ev-aside">
        <p class="meta">{facts.filter(Boolean).join(" · ")}</p>
        <p class="meta">
          {shortRefName(ref)} <code>{commit.slice(0, 7)}</code> ·{" "}
          {number > 1 && `attempt ${number} · `}
          <Ago time={attempt.createdAt} />
        </p>
      </div>
    </li>
  );
}
