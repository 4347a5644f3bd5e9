import { isFinished } from "@skein/forge/ci/status";
import { backoffMs, pause } from "@skein/runtime/async/backoff";
import type { CiContext } from "../ci/context.ts";
import { listPipelines } from "../ci/queries.ts";
import { Chunks } from "../logs/output.tsx";
import { describeTrouble, type LogSource, readLog } from "../logs/spindle.ts";
import { Step, StepHead } from "../logs/steps.tsx";
import { type Change, Transcript } from "../logs/transcript.ts";
import type { LiveStream } from "../web/live-stream.ts";
import type { Viewer } from "../web/request-state.tsx";
import { PipelineGraph } from "./graph.tsx";
import type { FoundWorkflow } from "./lookup.ts";
import { LogTrouble } from "./pages/workflow.tsx";
import { PipelineSummary, WorkflowSummary } from "./summaries.tsx";

/** A large matrix has many events, and each one redraws the graph. */
const LEAST_GAP_MS = 100;

/**
 * Keeps an open workflow page up to date. The page already shows `shown` frames of the log of
 * `attempt`.
 */
export async function streamWorkflow(
  context: CiContext,
  first: FoundWorkflow,
  stream: LiveStream,
  shown: number,
  reader: Viewer | undefined,
  attempt: number | undefined = first.workflow.latest?.attempt,
): Promise<void> {
  const { db, pipelinesChanged } = context;
  const { repo } = first;
  let logging: Promise<void> | undefined;
  while (!stream.signal.aborted) {
    const seen = pipelinesChanged.generation;
    const [pipeline = first.pipeline] = await listPipelines(db, repo, {
      rkey: first.pipeline.rkey,
      limit: 1,
    });
    const workflow =
      pipeline.workflows.find(({ name }) => name === first.workflow.name) ?? first.workflow;
    const isSkipped = workflow.status === "skipped";
    const isNewAttempt = workflow.latest && workflow.latest.attempt > (attempt || 1);
    if (isNewAttempt || (isSkipped && logging)) return stream.reload();
    const found = { ...first, pipeline, workflow };
    await stream.replace("pipeline", <PipelineSummary {...found} />);
    await stream.replace("workflows", <PipelineGraph {...found} />);
    await stream.replace("summary", <WorkflowSummary {...found} />);
    if (workflow.latest && !isSkipped)
      logging ??= streamLog(context, { ...workflow.latest, reader }, stream, shown);
    if (pipeline.workflows.every(isFinished)) break;
    await pause(LEAST_GAP_MS, stream.signal);
    await pipelinesChanged.wait(seen, stream.signal);
  }
  await logging;
  stream.finish();
}

/** It never rejects: a spindle's failure shows on the page, and the log is asked for again. */
async function streamLog(
  context: CiContext,
  source: LogSource,
  stream: LiveStream,
  alreadyShown: number,
): Promise<void> {
  let shown = alreadyShown;
  for (let failures = 1; !stream.signal.aborted; failures += 1) {
    const transcript = new Transcript();
    try {
      for await (const line of readLog(context, source, stream.signal)) {
        const change = transcript.add(line);
        if (transcript.frames === 1)
          await stream.replace("trouble", <LogTrouble trouble={undefined} />);
        if (transcript.frames <= shown) continue;
        shown = transcript.frames;
        if (change) await show(stream, change, shown);
      }
      for (const step of transcript.close()) await show(stream, { kind: "ended", step }, shown);
      return await stream.replace("trouble", <LogTrouble trouble={undefined} />);
    } catch (error) {
      await stream.replace("trouble", <LogTrouble trouble={describeTrouble(source, error)} />);
      await pause(backoffMs(failures, 500, 10_000), stream.signal);
    }
  }
}

function show(stream: LiveStream, change: Change, position: number): Promise<void> {
  const { step } = change;
  if (change.kind === "started")
    return stream.append(step.isService ? "services" : "steps", <Step step={step} />, position);
  if (change.kind === "ended")
    return stream.replace(`step-${step.id}-head`, <StepHead step={step} />, position);
  return stream.append(
    `step-${step.id}-output`,
    <Chunks step={step.id} chunks={change.chunks} />,
    position,
  );
}
