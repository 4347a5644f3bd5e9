import { ChevronRight } from "lucide-static";
import type { VNode } from "preact";
import { StatusIcon, Took } from "../pipelines/status.tsx";
import { Icon } from "../web/icon.tsx";
import type { OutputChunk, StepRecord, Transcript } from "./transcript.ts";

export function StepList({ transcript }: { transcript: Transcript }): VNode {
  return (
    <div id="steps" class="panel steps">
      {[...transcript.steps.values()].map((step) => (
        <Step step={step} />
      ))}
    </div>
  );
}

export function Step({ step }: { step: StepRecord }): VNode {
  const { id, command, status, chunks, isShortened } = step;
  return (
    <details id={`step-${id}`} open={command !== undefined || status !== "success"}>
      <summary>
        <Icon svg={ChevronRight} class="chevron" />
        <StepHead step={step} />
      </summary>
      <div class="terminal">
        {command && <pre class="command">{command.trimEnd()}</pre>}
        <p class="shortened" hidden={!isShortened}>
          Earlier output is left out here. The whole log is linked below.
        </p>
        <pre id={`step-${id}-output`} class="output">
          {chunks.map((chunk) => (
            <Chunk chunk={chunk} />
          ))}
        </pre>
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

export function Chunk({ chunk }: { chunk: OutputChunk }): VNode {
  return <span class={chunk.stream}>{chunk.text}</span>;
}
