import { ChevronRight, CircleAlert, CircleStop } from "lucide-static";
import type { VNode } from "preact";
import { StatusIcon, Took } from "../ci/status.tsx";
import { Icon } from "../web/icon.tsx";
import { Output } from "./output.tsx";
import type { Focus, StepRecord, Transcript } from "./transcript.ts";

export function StepList({ transcript }: { transcript: Transcript }): VNode {
  const { focus, steps } = transcript;
  const shown = [...steps.values()].filter(
    ({ matchCount }) => !focus || "step" in focus || matchCount > 0,
  );
  if (focus && "search" in focus && shown.length === 0)
    return <p class="quiet">No line holds “{focus.search}”.</p>;
  const list = (isService: boolean): VNode[] =>
    shown
      .filter((step) => Boolean(step.isService) === isService)
      .map((step) => <Step step={step} focus={focus} />);
  return (
    <>
      <div id="steps" class="panel steps">
        {list(false)}
      </div>
      <section class="services" aria-labelledby="services-title">
        <h2 id="services-title" class="section-title">
          Services
        </h2>
        <div id="services" class="panel steps">
          {list(true)}
        </div>
      </section>
    </>
  );
}

function opensByItself({ isService, command, status }: StepRecord): boolean {
  if (isService) return status === "failed";
  return status !== "skipped" && (command !== undefined || status !== "success");
}

export function Step({ step, focus }: { step: StepRecord; focus?: Focus }): VNode {
  const { id, command } = step;
  const isSearch = focus !== undefined && "search" in focus;
  return (
    <details
      id={`step-${id}`}
      open={focus ? "search" in focus || focus.step === id : opensByItself(step)}
    >
      <summary>
        <Icon svg={ChevronRight} class="chevron" />
        <StepHead step={step} />
      </summary>
      <div class="terminal">
        {command && <pre class="command">{command.trimEnd()}</pre>}
        <Output step={step} isSearch={isSearch} />
      </div>
    </details>
  );
}

export function StepHead({ step }: { step: StepRecord }): VNode {
  const { id, name, command, status, isService, reason, exitCode = 0, startedAt, endedAt } = step;
  const isQuiet = status === "skipped" || (command === undefined && !isService);
  return (
    <span id={`step-${id}-head`} class="line grow step-head">
      <StepIcon status={status} />
      <span class={`grow clip ${isQuiet ? "quiet" : "title"}`}>{name}</span>
      {status === "skipped" && <span class="meta step-note">{reason ?? "Skipped"}</span>}
      {status === "allowed" && <span class="exit-code warned">exit code {exitCode}, allowed</span>}
      {status !== "allowed" && status !== "stopped" && exitCode > 0 && (
        <span class="exit-code">exit code {exitCode}</span>
      )}
      {status !== "skipped" && <Took from={startedAt} to={endedAt} />}
    </span>
  );
}

export function StepIcon({ status }: Pick<StepRecord, "status">): VNode {
  if (status !== "allowed" && status !== "stopped") return <StatusIcon status={status} />;
  const [label, icon] =
    status === "allowed" ? ["Failed, which is allowed", CircleAlert] : ["Stopped", CircleStop];
  return (
    <span class="status" data-status={status} title={label}>
      <Icon svg={icon} />
      <span class="unseen">{label}</span>
    </span>
  );
}
