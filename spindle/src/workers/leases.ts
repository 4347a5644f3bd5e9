import type { Transaction } from "kysely";

/**
 * Leases say who holds each unfinished job. A lease changes in the transaction that changes the
 * job's status.
 */
export interface Leases {
  /** This says how often a lease is renewed and looked at. It is absent if none can run out. */
  readonly beatMs: number | undefined;
  offer<Tables>(tx: Transaction<Tables>, jobId: string): Promise<void>;
  take<Tables>(tx: Transaction<Tables>, jobId: string): Promise<void>;
  release<Tables>(tx: Transaction<Tables>, jobId: string): Promise<void>;
  /** Returns false if this process has lost the job. */
  renew(jobId: string): Promise<boolean>;
  /** This is asked of a running job that this process is not working on. */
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
