import { ChevronRight } from "lucide-static";
import type { VNode } from "preact";
import { StatusIcon, Took } from "../pipelines/status.tsx";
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
  return (
    <div id="steps" class="panel steps">
      {shown.map((step) => (
        <Step step={step} focus={focus} />
      ))}
    </div>
  );
}

export function Step({ step, focus }: { step: StepRecord; focus?: Focus }): VNode {
  const { id, command, status } = step;
  const isSearch = focus !== undefined && "search" in focus;
  return (
    <details
      id={`step-${id}`}
      open={
        focus
          ? "search" in focus || focus.step === id
          : command !== undefined || status !== "success"
      }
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
  const { id, name, command, status, exitCode = 0, startedAt, endedAt } = step;
  return (
    <span id={`step-${id}-head`} class="line grow">
      <StatusIcon status={status} />
      <span class={`grow clip ${command === undefined ? "quiet" : "title"}`}>{name}</span>
      {exitCode > 0 && <span class="exit-code">exit code {exitCode}</span>}
      <Took from={startedAt} to={endedAt} />
    </span>
  );
}
