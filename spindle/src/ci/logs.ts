import { encode, type LexValue } from "@atproto/lex-cbor";
import { XrpcError } from "@skein/atproto/xrpc/error";
import type { LogLine } from "@skein/lexicons/log-lines";
import type { SocketRoute } from "@skein/runtime/http/sockets";
import { mayReadJob, readerOf } from "../access/readers.ts";
import { isInAudience } from "../logs/audience.ts";
import type { LogContext } from "../logs/context.ts";
import { followLog } from "../logs/follow.ts";
import { chooseJobs, jobsOfPipeline, pipelineNotFound } from "../queue/pipeline-jobs.ts";

const SUBSCRIBE = "sh.tangled.ci.subscribePipelineLogs";
const POLICY_VIOLATION = 1008;

/** Serves the logs of a pipeline's workflows, as an atproto event stream. */
export function pipelineLogsRoute(context: LogContext): SocketRoute {
  return {
    path: /^\/xrpc\/sh\.tangled\.ci\.subscribePipelineLogs$/,
    async serve({ request, url: { searchParams }, send, close, signal }) {
      try {
        const reader = await readerOf(context, request, SUBSCRIBE);
        if (reader instanceof XrpcError) throw reader;
        const pipelineRkey = searchParams.get("pipeline") ?? "";
        const jobs = await jobsOfPipeline(context.db, { pipelineRkey });
        const [{ ownerDid, repoRkey: rkey }] = jobs;
        if (!(await mayReadJob(context.readers, jobs[0], reader))) throw pipelineNotFound();
        if (!(await isInAudience(context, { ownerDid, rkey }, reader)))
          throw new XrpcError(403, "AccessControl", "these logs are for the collaborators");
        await Promise.all(
          chooseJobs(jobs, searchParams.getAll("workflows")).map(async (job) => {
            for await (const line of followLog(context, job, signal))
              await send(frameOf(job.workflow, JSON.parse(line)));
          }),
        );
        close(1000, "log stream complete");
      } catch (error) {
        if (!(error instanceof XrpcError)) throw error;
        await send(frame({ op: -1 }, { error: error.tag, message: error.message }));
        close(POLICY_VIOLATION, error.tag);
      }
    },
  };
}

function frameOf(workflow: string, line: LogLine): Uint8Array {
  const { time, step_id: step, content } = line;
  const own =
    line.kind === "data"
      ? { stream: line.stream, content: `${content}\n` }
      : {
          status: line.step_status,
          kind: line.step_kind ? "user" : "system",
          ...(line.step_command && { command: line.step_command }),
        };
  return frame({ op: 1, t: `#${line.kind}` }, { time, workflow, step, content, ...own });
}

function frame(header: LexValue, body: LexValue): Uint8Array {
  return Buffer.concat([encode(header), encode(body)]);
}
