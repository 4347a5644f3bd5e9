import { parsePipelineUri } from "@skein/atproto/names";
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { isUnsupported } from "@skein/atproto/xrpc/error";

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
