import { Readable } from "node:stream";
import { matchingEntries } from "@skein/runner/executors/entries";
import type { Workspace } from "@skein/runner/executors/executor";
import type { StepLog } from "@skein/runner/log/step-log";
import { staysInside } from "@skein/runtime/files";
import { pathMatcher } from "@skein/workflow/glob";
import { type RepoColumns, repoColumns } from "../evidence/tables.ts";
import { DAY_MS, idOfAge } from "../queue/job-times.ts";
import type { Job } from "../queue/jobs.ts";
import type { FileContext } from "./context.ts";

const MAX_ARTIFACTS = 1000;
const KEPT_RUNS = 10;
const KEPT_MS = 30 * DAY_MS;

type Context = Pick<FileContext, "db" | "storage"> & {
  config: { maxRunArtifactBytes: number; maxRepoArtifactBytes: number };
};

/** Stores the files that match, and returns how many. */
export async function keepArtifacts(
  context: Context,
  job: Job,
  entries: { workspace: Workspace; globs: string[]; signal: AbortSignal; say?: StepLog["say"] },
  warn: (text: string) => Promise<void>,
): Promise<number> {
  const { db, storage, config } = context;
  const { workspace, globs, signal } = entries;
  const most = Math.min(config.maxRunArtifactBytes, config.maxRepoArtifactBytes);
  const kept = new Map<string, { storageKey: string; size: number }>();
  let total = 0;
  const leaveOut = async (text: string): Promise<void> => {
    await db.updateTable("jobs").set({ hasArtifactsLeftOut: 1 }).where("id", "=", job.id).execute();
    await warn(text);
  };
  for await (const entry of matchingEntries(workspace, globs, signal)) {
    const { name: path, type, linkname } = entry;
    // A hard link is a second name for a file that came earlier in the archive.
    const twin = type === "link" ? kept.get(linkname?.replace("workspace/", "") ?? "") : undefined;
    const linkTo = type === "symlink" && staysInside(path, linkname) ? linkname : undefined;
    const size = twin?.size ?? (linkTo ? Buffer.byteLength(linkTo) : entry.size);
    if (kept.size === MAX_ARTIFACTS) {
      await leaveOut(`a run keeps ${MAX_ARTIFACTS} artifacts; put the rest in an archive`);
      break;
    }
    const own = linkTo ? Readable.from([Buffer.from(linkTo)]) : type === "file" && entry.bytes;
    const bytes = twin ? await storage.get(twin.storageKey) : own;
    const why = type === "symlink" ? "it leads out of the workspace" : "it is not a plain file";
    const isMisread = path.includes("\uFFFD");
    if (!bytes) await warn(`${path} is not kept, because ${why}`);
    else if (isMisread && kept.has(path))
      await leaveOut(`a second ${path} is not kept, because its name is not UTF-8`);
    else if (total + size > most)
      await leaveOut(`${path} is not kept, because a run keeps ${most / 2 ** 20} MiB of artifacts`);
    else {
      const stored = { storageKey: `artifacts/${job.id}-${kept.size}`, size };
      const mode = (entry.mode ?? 0o644) & 0o777;
      await storage.put(stored.storageKey, bytes);
      await db
        .insertInto("artifacts")
        .values({ ...repoColumns(job), ...stored, jobId: job.id, path, mode, linkTo })
        .execute();
      kept.set(path, stored);
      if (isMisread) await warn(`${path} is kept under this name, because its own is not UTF-8`);
      total += size;
    }
  }
  // With nothing kept at all, the caller warns.
  for (const glob of kept.size > 0 ? globs : [])
    if (![...kept.keys()].some(pathMatcher([glob])))
      await entries.say?.(`Nothing was kept from ${glob}`);
  await pruneArtifacts(context, job);
  return kept.size;
}

/**
 * Keeps each workflow's last 10 runs or 30 days, and then the newest that fit the repository's cap.
 */
export async function pruneArtifacts(
  { db, storage, config }: Context,
  repo: RepoColumns,
): Promise<void> {
  const runs = await db
    .selectFrom("artifacts")
    .innerJoin("jobs", "jobs.id", "artifacts.jobId")
    .select(({ fn, selectFrom }) => [
      "jobs.id",
      "workflow",
      "isTrusted",
      fn.sum("size").as("size"),
      selectFrom("plans")
        .select(({ fn: inner }) => inner.max("plans.jobId").as("id"))
        .whereRef("sourceId", "=", "jobs.id")
        .where("plan", "=", "reuse")
        .as("reusedBy"),
    ])
    .where("artifacts.ownerDid", "=", repo.ownerDid)
    .where("artifacts.repoRkey", "=", repo.repoRkey)
    .groupBy(["jobs.id", "workflow", "isTrusted"])
    .execute();
  // A reused run carries its source's artifacts, and untrusted code cannot push out anyone's.
  const ranked = runs
    .map((run) => ({ ...run, lastId: run.reusedBy ?? run.id }))
    .sort((a, b) => b.isTrusted - a.isTrusted || (a.lastId < b.lastId ? 1 : -1));
  const ranks = new Map<string, number>();
  let total = 0;
  for (const { id, lastId, workflow, size } of ranked) {
    const rank = (ranks.get(workflow) ?? 0) + 1;
    ranks.set(workflow, rank);
    const isWanted = rank <= KEPT_RUNS || lastId >= idOfAge(KEPT_MS);
    if (isWanted && (total += Number(size)) <= config.maxRepoArtifactBytes) continue;
    await db.updateTable("plans").set({ isPruned: 1 }).where("jobId", "=", id).execute();
    const gone = db.deleteFrom("artifacts").where("jobId", "=", id).returning("storageKey");
    for (const { storageKey } of await gone.execute()) await storage.delete(storageKey);
  }
}
