import type { SpindleContext } from "../context.ts";
import { pruneArtifacts } from "../files/artifacts.ts";
import { removeUnusedCaches } from "../files/caches.ts";
import { removeExpiredCheckpoints } from "./checkpoints.ts";
import { idOfAge } from "./job-times.ts";

/** Observations are kept as long as logs, counted from the last run that reused them. */
export async function removeOldEvidence(context: SpindleContext): Promise<void> {
  const { db, config } = context;
  await removeExpiredCheckpoints(context);
  await removeUnusedCaches(context);
  const repos = await db
    .selectFrom("artifacts")
    .select(["ownerDid", "repoRkey"])
    .distinct()
    .execute();
  for (const repo of repos) await pruneArtifacts(context, repo);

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
