import { parsePipelineUri } from "../names.ts";
import { isUnsupported } from "../pulls/views.ts";
import type { XrpcClient } from "../xrpc/client.ts";

/** `pipeline` is its AT-URI. A spindle of the later dialect has only the second method. */
export async function cancelWorkflow(
  spindle: XrpcClient,
  { uri, repoDid }: { uri: string; repoDid?: string | null },
  pipeline: string,
  workflow: string,
): Promise<void> {
  try {
    await spindle.procedure("sh.tangled.pipeline.cancelPipeline", {
      repo: uri,
      pipeline,
      workflow,
    });
  } catch (error) {
    if (!repoDid || !isUnsupported(error)) throw error;
    await spindle.procedure("sh.tangled.ci.cancelPipeline", {
      repo: repoDid,
      pipeline: parsePipelineUri(pipeline)?.rkey ?? "",
      workflows: [workflow],
    });
  }
}
