import type { AttemptReport, StepResult, TestResult } from "@skein/forge/ci/model";
import { isFinished, statusOf } from "@skein/forge/ci/status";
import { stepStatusOf } from "@skein/forge/ci/step-status";
import type { TestStatus } from "@skein/forge/ci/test-status";
import type { Output } from "@skein/lexicons/types";
import { formatDuration } from "@skein/runtime/duration";
import { Download, Package } from "lucide-static";
import type { VNode } from "preact";
import { StatusBadge } from "../ci/status.tsx";
import { commitHref } from "../hrefs.ts";
import { StepIcon } from "../logs/steps.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { Ago, formatBytes, WithCode } from "../web/format.tsx";
import { Field, Submit } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { Notice, Panel } from "../web/panels.tsx";
import { EndingNotice, PlanPill, PlanReason } from "./attempt-parts.tsx";
import { describeTests } from "./counts.ts";
import { CursorLinks } from "./cursor-links.tsx";
import { logHref, attemptHref } from "./hrefs.ts";
import { TestRow } from "./test-parts.tsx";
import type { View, ViewRequest } from "./view.ts";

const RESULTS: [string, string][] = [
  ["", "Any"],
  ["failed", "Failed"],
  ["flaky", "Flaky"],
  ["unfinished", "Unfinished"],
  ["passed", "Passed"],
  ["skipped", "Skipped"],
];

/** An attempt's page shows one of its steps, with a page of that step's tests. */
interface AttemptPageData {
  repo: RepoView;
  attempt: AttemptReport;
  artifacts: Output<"dev.skein.ci.getRun">["artifacts"];
  step: StepResult | undefined;
  /** This is the step that the address names, if it names one. */
  askedStep: string | undefined;
  filter: { q?: string; status?: TestStatus; cursor?: string };
  tests: TestResult[];
  nextCursor: string | undefined;
}

export async function attemptView(request: ViewRequest): Promise<View> {
  const page = await loadAttemptPage(request);
  const { attempt } = page;
  return {
    title: `${attempt.workflow} on ${attempt.commit.slice(0, 7)}`,
    isBusy: !isFinished(attempt),
    parts: {
      run: <AttemptHead {...page} />,
      "run-steps": <Steps {...page} />,
      processes: <Tests {...page} />,
    },
    body: <AttemptPage {...page} />,
  };
}

/** Unless a step is asked for, it chooses the one that most needs a look. */
async function loadAttemptPage({ reader, id, param }: ViewRequest): Promise<AttemptPageData> {
  const { run: attempt, artifacts } = await reader.read("dev.skein.ci.getRun", { run: id });
  const askedStep = param("step");
  const step =
    attempt.steps.find(({ number }) => String(number) === askedStep) ??
    attempt.steps.find(({ passed, counts }) => !passed || counts.failed > 0) ??
    attempt.steps.toSorted((a, b) => b.counts.passed - a.counts.passed)[0];
  const filter = { q: param("q"), status: param("status") as TestStatus, cursor: param("cursor") };
  const { observations: tests, cursor: nextCursor } = await reader.read(
    "dev.skein.ci.listProcesses",
    { run: id, step: step?.number, ...filter },
  );
  return { repo: reader.repo, attempt, artifacts, step, askedStep, filter, tests, nextCursor };
}

function AttemptPage(page: AttemptPageData): VNode {
  const { askedStep, filter } = page;
  return (
    <>
      <AttemptHead {...page} />
      <div class="workflow">
        <Steps {...page} />
        <div class="stack">
          <form class="pipeline-tools" role="search" aria-label="Processes">
            {askedStep && <input type="hidden" name="step" value={askedStep} />}
            <Field name="q" label="Test or file" value={filter.q} />
            <Field name="status" label="Result" value={filter.status} options={RESULTS} />
            <Submit tone="">Find</Submit>
          </form>
          <Tests {...page} />
        </div>
      </div>
    </>
  );
}

function Steps({ repo, attempt, step }: AttemptPageData): VNode {
  return (
    <nav id="run-steps" class="side-tabs" aria-label="Steps">
      {attempt.steps.map(({ number, name, passed, allowed, durationMs }) => (
        <a
          href={`${attemptHref(repo, attempt.id)}?step=${number}`}
          aria-current={number === step?.number ? "page" : undefined}
        >
          <StepIcon status={stepStatusOf({ passed, allowed })} />
          <span class="grow clip">{name}</span>
          <span class="meta">{formatDuration(durationMs)}</span>
        </a>
      ))}
    </nav>
  );
}

function Tests(page: AttemptPageData): VNode {
  const { repo, step, filter, tests, nextCursor } = page;
  return (
    <div id="processes" class="stack">
      {step?.warnings.map((warning) => (
        <Notice>
          <WithCode text={warning} />
        </Notice>
      ))}
      {step && (
        <p class="meta">
          {describeTests([step]) || "No tests"} · config <code>{step.config.slice(0, 12)}</code>
        </p>
      )}
      {tests.length > 0 ? (
        <ul class="panel rows">
          {tests.map((each) => (
            <TestRow repo={repo} test={each} />
          ))}
        </ul>
      ) : (
        <p class="quiet">{step ? "No process matches." : "No step has ended."}</p>
      )}
      <CursorLinks current={filter.cursor} next={nextCursor} />
      <Artifacts {...page} />
    </div>
  );
}

function AttemptHead({ repo, attempt }: AttemptPageData): VNode {
  const { scope } = attempt;
  return (
    <div id="run" class="stack">
      <div class="line wrap">
        <div class="grow ev-head">
          <h2>
            {attempt.workflow} <PlanPill plan={attempt.plan} />
          </h2>
          <PlanReason repo={repo} attempt={attempt} />
          <p class="meta">
            <a class="meta" href={commitHref(repo, attempt.commit)}>
              <code>{attempt.commit.slice(0, 7)}</code>
            </a>{" "}
            · attempt {attempt.attempt} · <Ago time={attempt.createdAt} />
            {attempt.untrusted && " · untrusted code"}
            {scope && (
              <>
                {` · ${scope.platform} · image `}
                <code title={scope.image}>{scope.image.replace("sha256:", "").slice(0, 12)}</code>
                {" · inputs "}
                <code title={scope.inputs}>{scope.inputs.slice(0, 12)}</code>
              </>
            )}
          </p>
        </div>
        <a class="button small" href={logHref(repo, attempt)}>
          Log
        </a>
        <StatusBadge status={statusOf(attempt)} />
      </div>
      {attempt.error && <EndingNotice status={statusOf(attempt)} error={attempt.error} />}
      {attempt.warnings.map((warning) => (
        <Notice>
          <WithCode text={warning} />
        </Notice>
      ))}
    </div>
  );
}

function Artifacts({ repo, attempt, artifacts }: AttemptPageData): VNode | null {
  if (artifacts.length === 0) return null;
  return (
    <Panel icon={Package} title="Artifacts">
      <ul class="rows">
        {artifacts.map(({ path, size }) => (
          <li>
            <Icon svg={Download} class="quiet" />
            <a
              class="grow"
              href={`${attemptHref(repo, attempt.id)}/artifact?${new URLSearchParams({ path })}`}
            >
              {path}
            </a>
            <span class="meta">{formatBytes(size)}</span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
