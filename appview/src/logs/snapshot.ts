import type { AppviewContext } from "../context.ts";
import type { StatusRow } from "../pipelines/tables.ts";
import { describeTrouble, readLog } from "./spindle.ts";
import { Transcript } from "./transcript.ts";

const LONGEST_WAIT_MS = 3000;
/** A running workflow's log has no end to wait for, so a lull counts as having caught up. */
const LULL_MS = 150;

/** As much of a log as can be had without holding up its page. */
export async function readTranscript(
  context: AppviewContext,
  run: StatusRow | undefined,
  gone: AbortSignal,
): Promise<Transcript> {
  const transcript = new Transcript();
  if (!run || run.status === "pending") return transcript;
  const enough = new AbortController();
  using _deadline = setTimeout(() => enough.abort(), LONGEST_WAIT_MS);
  let lull: NodeJS.Timeout | undefined;
  try {
    for await (const line of readLog(context, run, AbortSignal.any([gone, enough.signal]))) {
      transcript.add(line);
      if (!run.finishedAt) lull = lull?.refresh() ?? setTimeout(() => enough.abort(), LULL_MS);
    }
    transcript.close();
  } catch (error) {
    if (!enough.signal.aborted) transcript.trouble = describeTrouble(run, error);
    else if (transcript.frames === 0)
      transcript.trouble = describeTrouble(run, "it is slow to answer");
  }
  clearTimeout(lull);
  return transcript;
}
