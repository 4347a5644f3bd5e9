import { pruneArtifacts } from "./artifacts.ts";
import { removeUnusedCaches } from "./caches.ts";
import type { FileContext } from "./context.ts";

export async function removeOldFiles(
  context: Pick<FileContext, "config" | "db" | "storage">,
): Promise<void> {
  await removeUnusedCaches(context);
  const repos = context.db.selectFrom("artifacts").select(["ownerDid", "repoRkey"]).distinct();
  for (const repo of await repos.execute()) await pruneArtifacts(context, repo);
}
