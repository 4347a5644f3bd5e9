import type { SocketRoute } from "@skein/runtime/http/sockets";
import type { SpindleContext } from "../context.ts";
import { findJob, isFinished } from "../queue/jobs.ts";
import { NO_EXIT_CODE } from "../run/outcome.ts";
import { type LogSink, StepLog } from "./step-log.ts";

/** Replays a workflow's log, follows it while it runs, and closes when it has ended. */
export function logsRoute({ db, logs }: SpindleContext): SocketRoute {
  return {
    path: /^\/logs\/([^/]+)\/([^/]+)\/([^/]+)$/,
    async serve({ params: [knot = "", pipelineRkey = "", workflow = ""], send, close, signal }) {
      let offset = 0;
      while (!signal.aborted) {
        const seen = logs.changed.generation;
        // The status is read first: once it is final, the file is whole.
        const job = await findJob(db, { knot, pipelineRkey, workflow });
        if (!job) return close(1008, "no such workflow");
        for await (const [line, next] of logs.read(job.id, offset)) {
          await send(line);
          offset = next;
        }
        if (isFinished(job)) {
          if (offset === 0 && job.error)
            await sendError({ write: (line) => send(JSON.stringify(line)) }, job.error);
          return close(1000, "log stream complete");
        }
        await logs.changed.wait(seen, signal);
      }
    },
  };
}

/** Tangled shows a failure that has no log as a nameless step. */
async function sendError(sink: LogSink, error: string): Promise<void> {
  const log = await StepLog.start(sink, { id: 0, name: "" });
  await log.end(NO_EXIT_CODE, error);
}
