import type { Transaction } from "kysely";
import type { SpindleTables } from "../database.ts";

type Tx = Transaction<SpindleTables>;

/** Who holds each unfinished job. It changes in the transaction that changes the job's status. */
export interface Leases {
  /** How often a lease is renewed and looked at. Nothing, if none can run out. */
  readonly beatMs: number | undefined;
  offer(tx: Tx, jobId: string): Promise<void>;
  take(tx: Tx, jobId: string): Promise<void>;
  release(tx: Tx, jobId: string): Promise<void>;
  /** False if this process has lost the job. */
  renew(jobId: string): Promise<boolean>;
  /** Asked of a running job that this process is not working on. */
  isHeldElsewhere(jobId: string): Promise<boolean>;
}

/** With one process, a running job that it is not working on was cut off. */
export const NO_LEASES: Leases = {
  beatMs: undefined,
  offer: async () => undefined,
  take: async () => undefined,
  release: async () => undefined,
  renew: async () => true,
  isHeldElsewhere: async () => false,
};
