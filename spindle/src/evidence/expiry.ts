import { idOfAge } from "../queue/job-times.ts";
import { removeExpiredCheckpoints } from "./checkpoints.ts";
import type { EvidenceContext } from "./context.ts";

/** Test results are kept as long as logs, counted from the last attempt that reused them. */
export async function removeOldResults(
  context: Pick<EvidenceContext, "config" | "db" | "storage">,
): Promise<void> {
  const { db, config } = context;
  await removeExpiredCheckpoints(context);

  const limit = idOfAge(config.logRetentionMs);
  const expired = await db
    .selectFrom("observations")
    .select("jobId")
    .distinct()
    .where("jobId", "<", limit)
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom("plans")
            .select("sourceId")
            .whereRef("sourceId", "=", "observations.jobId")
            .where("plan", "=", "reuse")
            .where("plans.jobId", ">=", limit),
        ),
      ),
    )
    .execute();
  for (const { jobId } of expired) {
    await db.updateTable("plans").set({ isPruned: 1 }).where("jobId", "=", jobId).execute();
    await db.deleteFrom("observations").where("jobId", "=", jobId).execute();
  }
  await db.deleteFrom("flakes").where("jobId", "<", limit).execute();
}
