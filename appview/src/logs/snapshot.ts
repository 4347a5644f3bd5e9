import type { CiContext } from "../ci/context.ts";
import { describeTrouble, type LogSource, readLog } from "./spindle.ts";
import { type Focus, Transcript } from "./transcript.ts";

const LONGEST_WAIT_MS = 3000;
/** A running workflow's log has no end to wait for, so a lull counts as having caught up. */
const LULL_MS = 150;

/** Reads as much of a log as can be had without holding up its page. */
export async function readTranscript(
  context: CiContext,
  source: LogSource | undefined,
  gone: AbortSignal,
  focus?: Focus,
): Promise<Transcript> {
  const transcript = new Transcript(focus);
  if (!source || source.status === "pending") return transcript;
  const enough = new AbortController();
  using _deadline = setTimeout(() => enough.abort(), LONGEST_WAIT_MS);
  let lull: NodeJS.Timeout | undefined;
  try {
    for await (const line of readLog(context, source, AbortSignal.any([gone, enough.signal]))) {
      transcript.add(line);
      if (!source.finishedAt) lull = lull?.refresh() ?? setTimeout(() => enough.abort(), LULL_MS);
    }
    transcript.close();
  } catch (error) {
    if (!enough.signal.aborted) transcript.trouble = describeTrouble(source, error);
    else if (transcript.frames === 0)
      transcript.trouble = describeTrouble(source, "it is slow to answer");
    else if (focus && source.finishedAt)
      transcript.trouble = "This log is too long to look through here. Download it as text.";
  }
  clearTimeout(lull);
  return transcript;
}
