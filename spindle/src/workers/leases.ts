import type { Transaction } from "kysely";

/** Who holds each unfinished job. It changes in the transaction that changes the job's status. */
export interface Leases {
  /** How often a lease is renewed and looked at. Nothing, if none can run out. */
  readonly beatMs: number | undefined;
  offer<Tables>(tx: Transaction<Tables>, jobId: string): Promise<void>;
  take<Tables>(tx: Transaction<Tables>, jobId: string): Promise<void>;
  release<Tables>(tx: Transaction<Tables>, jobId: string): Promise<void>;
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
