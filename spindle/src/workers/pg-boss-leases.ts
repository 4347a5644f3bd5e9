import { createHash } from "node:crypto";
import { describeError } from "@skein/runtime/errors";
import type { Logger } from "@skein/runtime/logger";
import type { Transaction } from "kysely";
import { fromKysely, PgBoss } from "pg-boss";
import type { Leases } from "./leases.ts";

const QUEUE = "workflows";
const BEATS_A_LEASE = 5;
const CHOSEN = 1;
/**
 * This is the most that pg-boss allows. A job ends by its own time limit, or by its lease, long
 * before.
 */
const LONGEST_S = 14 * 86_400;

/** pg-boss names a job by a UUID. */
function idOf(jobId: string): string {
  const hex = createHash("sha256").update(jobId).digest("hex");
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5");
}

/** Each unfinished job is a pg-boss job, which pg-boss fails when its worker's heartbeat stops. */
export class PgBossLeases implements Leases, AsyncDisposable {
  readonly beatMs: number;
  readonly #pgBoss: PgBoss;
  readonly #heartbeatSeconds: number;

  private constructor(url: string, leaseMs: number) {
    this.beatMs = leaseMs / BEATS_A_LEASE;
    this.#heartbeatSeconds = Math.ceil(leaseMs / 1000);
    const beatSeconds = Math.floor(this.beatMs / 1000);
    this.#pgBoss = new PgBoss({
      connectionString: url,
      max: 3,
      schedule: false,
      superviseIntervalSeconds: beatSeconds,
      monitorIntervalSeconds: beatSeconds,
    });
  }

  static async open(url: string, leaseMs: number, log: Logger): Promise<PgBossLeases> {
    const leases = new PgBossLeases(url, leaseMs);
    const pgBoss = leases.#pgBoss;
    pgBoss.on("error", (error) => log.warn({ reason: describeError(error) }, "pg-boss failed"));
    await pgBoss.start();
    // Steps have side effects, so a job that was cut off is not run again.
    await pgBoss.createQueue(QUEUE, {
      retryLimit: 0,
      expireInSeconds: LONGEST_S,
      retentionSeconds: LONGEST_S,
    });
    return leases;
  }

  async offer<Tables>(tx: Transaction<Tables>, jobId: string): Promise<void> {
    await this.#pgBoss.send(QUEUE, { jobId }, { id: idOf(jobId), db: fromKysely(tx) });
  }

  /** pg-boss goes by priority and age, so the chosen job goes to the front first. */
  async take<Tables>(tx: Transaction<Tables>, jobId: string): Promise<void> {
    const [id, db] = [idOf(jobId), fromKysely(tx)];
    const chosen = { id, db, priority: CHOSEN, heartbeatSeconds: this.#heartbeatSeconds };
    const { updated } = await this.#pgBoss.update(QUEUE, undefined, chosen);
    // A job that came from a backup was never offered.
    if (updated === 0) await this.#pgBoss.send(QUEUE, { jobId }, chosen);
    const [taken] = await this.#pgBoss.fetch(QUEUE, {
      db,
      minPriority: CHOSEN,
      ignoreStartAfter: true,
    });
    if (taken?.id !== id) throw new Error(`pg-boss did not hand out the job ${jobId}`);
  }

  async release<Tables>(tx: Transaction<Tables>, jobId: string): Promise<void> {
    await this.#pgBoss.deleteJob(QUEUE, idOf(jobId), { db: fromKysely(tx) });
  }

  async renew(jobId: string): Promise<boolean> {
    return (await this.#pgBoss.touch(QUEUE, idOf(jobId))).affected > 0;
  }

  async isHeldElsewhere(jobId: string): Promise<boolean> {
    const [job] = await this.#pgBoss.findJobs(QUEUE, { id: idOf(jobId) });
    return job?.state === "active";
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#pgBoss.stop();
  }
}
