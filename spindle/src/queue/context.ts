import type { Executor } from "@skein/runner/executors/executor";
import type { Wakeup } from "@skein/runtime/async/wakeup";
import type { EventLog, EventTables } from "@skein/runtime/events/log";
import type { AccessContext, AccessTables } from "../access/context.ts";
import type { Leases } from "../workers/leases.ts";
import type { FairnessTables } from "./fairness.ts";
import type { JobTables } from "./jobs.ts";

export type QueueTables = AccessTables & EventTables & JobTables & FairnessTables;

/** This part of the core queues jobs and publishes each change of their status. */
export interface QueueContext<Tables = unknown> extends AccessContext<QueueTables & Tables> {
  events: EventLog<QueueTables & Tables>;
  /** This is the executor, under the name of the setting that chooses it. */
  engine: Executor;
  leases: Leases;
  /** It is notified when a job is queued or cancelled, or a slot comes free. */
  queueChanged: Wakeup;
  /** It is notified when a job's status changes or its log grows. */
  jobChanged: Wakeup;
}
