import { EMPTY_PIPELINE, PIPELINE } from "@skein/forge/events/frames";
import { repoEventExtras } from "../push/announce.ts";
import type { AppliedPush, PushWork } from "../push/extension.ts";
import type { PipelineContext } from "./context.ts";
import { listBrokenRefs, storeFindings } from "./diagnostics.ts";
import { type StartedPipeline, describePush } from "./push-output.ts";
import { planPipelines } from "./push-plan.ts";
import { spindleAsker } from "./spindle.ts";
import type { PipelineTables } from "./tables.ts";

/**
 * Compiles the workflows of a push's refs, so that each pipeline is stored right after its ref's
 * event.
 */
export async function preparePipelines(
  context: PipelineContext,
  { repo, moved, options }: AppliedPush,
): Promise<PushWork<PipelineTables>> {
  const { db, events, config } = context;
  const { compiled, notices } = await planPipelines(
    config.hostname,
    repo,
    options.skipsCi ? [] : moved,
    await listBrokenRefs(db, repo),
    spindleAsker(context, repo),
  );
  const extras = repoEventExtras(config, repo);
  const started: StartedPipeline[] = [];
  return {
    async storeRef(tx, ref, eventKey) {
      const result = compiled.get(ref);
      if (!result) return;
      await storeFindings(tx, repo, result, { ref, event: eventKey });
      const { pipeline, empty } = result;
      if (empty) {
        const { rkey } = await events.append(tx, EMPTY_PIPELINE, { ...empty, ...extras });
        if (empty.brokenWorkflows?.length) started.push({ ref, rkey });
      }
      if (!pipeline) return;
      const { rkey } = await events.append(tx, PIPELINE, { ...pipeline, ...extras });
      started.push({ ref, rkey });
    },
    async describe() {
      const workflows = [...compiled.values()].map((each) => each.workflows);
      const outcome = { workflows, started, verbose: options.isVerbose };
      return { results: await describePush(context, repo, outcome), notes: notices };
    },
  };
}
