import { statusOf } from "@skein/forge/ci/status";
import type { Output } from "@skein/lexicons/types";
import { formatDuration } from "@skein/runtime/duration";
import { Download, Package } from "lucide-static";
import type { VNode } from "preact";
import { commitHref } from "../hrefs.ts";
import { StepIcon } from "../logs/steps.tsx";
import { isFinished } from "../ci/queries.ts";
import { StatusBadge } from "../ci/status.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { Ago, formatBytes, WithCode } from "../web/format.tsx";
import { Field, Submit } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { Notice, Panel } from "../web/panels.tsx";
import { CursorLinks } from "./cursor-links.tsx";
import {
  describeTests,
  EndingNotice,
  logHref,
  type Observation,
  ObservationRow,
  PlanPill,
  Reason,
  runHref,
} from "./parts.tsx";
import type { View, ViewRequest } from "./view.ts";

const RESULTS: [string, string][] = [
  ["", "Any"],
  ["failed", "Failed"],
  ["flaky", "Flaky"],
  ["unfinished", "Unfinished"],
  ["passed", "Passed"],
  ["skipped", "Skipped"],
];

type Props = Output<"dev.skein.ci.getRun"> & { repo: RepoView };

/** A run, with the processes of one step. It opens on the step that most needs a look. */
export async function runView({ reader, id, param }: ViewRequest): Promise<View> {
  const { repo } = reader;
  const found = await reader.read("dev.skein.ci.getRun", { run: id });
  const { run } = found;
  const step =
    run.steps.find(({ number }) => String(number) === param("step")) ??
    run.steps.find(({ passed, counts }) => !passed || counts.failed > 0) ??
    run.steps.toSorted((a, b) => b.counts.passed - a.counts.passed)[0];
  const filter = {
    q: param("q"),
    status: param("status") as Observation["status"],
    cursor: param("cursor"),
  };
  const { observations, cursor } = await reader.read("dev.skein.ci.listProcesses", {
    run: id,
    step: step?.number,
    ...filter,
  });

  const parts = {
    run: <RunHead repo={repo} {...found} />,
    "run-steps": (
      <nav id="run-steps" class="side-tabs" aria-label="Steps">
        {run.steps.map(({ number, name, passed, allowed, durationMs }) => (
          <a
            href={`${runHref(repo, id)}?step=${number}`}
            aria-current={number === step?.number ? "page" : undefined}
          >
            <StepIcon status={passed ? "success" : allowed ? "allowed" : "failed"} />
            <span class="grow clip">{name}</span>
            <span class="meta">{formatDuration(durationMs)}</span>
          </a>
        ))}
      </nav>
    ),
    processes: (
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
        {observations.length > 0 ? (
          <ul class="panel rows">
            {observations.map((each) => (
              <ObservationRow repo={repo} observation={each} />
            ))}
          </ul>
        ) : (
          <p class="quiet">{step ? "No process matches." : "No step has ended."}</p>
        )}
        <CursorLinks current={filter.cursor} next={cursor} />
        <Artifacts repo={repo} {...found} />
      </div>
    ),
  };
  return {
    title: `${run.workflow} on ${run.commit.slice(0, 7)}`,
    isBusy: !isFinished(run),
    parts,
    body: (
      <>
        {parts.run}
        <div class="workflow">
          {parts["run-steps"]}
          <div class="stack">
            <form class="pipeline-tools" role="search" aria-label="Processes">
              {param("step") && <input type="hidden" name="step" value={param("step")} />}
              <Field name="q" label="Test or file" value={filter.q} />
              <Field name="status" label="Result" value={filter.status} options={RESULTS} />
              <Submit tone="">Find</Submit>
            </form>
            {parts.processes}
          </div>
        </div>
      </>
    ),
  };
}

function RunHead({ repo, run }: Props): VNode {
  const { scope } = run;
  return (
    <div id="run" class="stack">
      <div class="line wrap">
        <div class="grow ev-head">
          <h2>
            {run.workflow} <PlanPill plan={run.plan} />
          </h2>
          <Reason repo={repo} run={run} />
          <p class="meta">
            <a class="meta" href={commitHref(repo, run.commit)}>
              <code>{run.commit.slice(0, 7)}</code>
            </a>{" "}
            · attempt {run.attempt} · <Ago time={run.createdAt} />
            {run.untrusted && " · untrusted code"}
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
        <a class="button small" href={logHref(repo, run)}>
          Log
        </a>
        <StatusBadge status={statusOf(run)} />
      </div>
      {run.error && <EndingNotice status={statusOf(run)} error={run.error} />}
      {run.warnings.map((warning) => (
        <Notice>
          <WithCode text={warning} />
        </Notice>
      ))}
    </div>
  );
}

function Artifacts({ repo, run, artifacts }: Props): VNode | null {
  if (artifacts.length === 0) return null;
  return (
    <Panel icon={Package} title="Artifacts">
      <ul class="rows">
        {artifacts.map(({ path, size }) => (
          <li>
            <Icon svg={Download} class="quiet" />
            <a
              class="grow"
              href={`${runHref(repo, run.id)}/artifact?${new URLSearchParams({ path })}`}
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
