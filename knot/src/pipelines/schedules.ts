import type { RepoId } from "@skein/atproto/names";
import { headRef, resolveCommit } from "@skein/git/refs";
import type { RefUpdate, RepoEventExtras } from "@skein/lexicons/types";
import { KeyedLock } from "@skein/runtime/async/keyed-lock";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { transact } from "@skein/runtime/database/transact";
import { loadCursor, saveCursor } from "@skein/runtime/events/cursors";
import { compileWorkflows, type CompiledWorkflow } from "@skein/workflow/compile";
import { nextDue } from "@skein/workflow/cron";
import { withNeeds } from "@skein/workflow/needs";
import { schedulesOf } from "@skein/workflow/trigger";
import { findRepoRecord } from "../repos/records.ts";
import { findRepo, idOf } from "../repos/store.ts";
import type { PipelineContext } from "./context.ts";
import { evaluateWorkflows } from "./evaluate.ts";
import { eventNameOf, eventOf, type PipelineEvent } from "./event.ts";
import { spindleAsker } from "./spindle.ts";
import { readWorkflowFiles } from "./workflow-files.ts";

const CURSOR = "schedules";
const MINUTE_MS = 60_000;

/** Starts the scheduled workflows of default branches. Times missed while down give one run. */
export function startSchedules(context: PipelineContext): void {
  const { db, background, events, log } = context;
  const locks = new KeyedLock();
  const tend = async (repo: RepoId): Promise<void> => {
    using _lock = await locks.acquire(`${repo.ownerDid}/${repo.rkey}`);
    await tendSchedule(context, idOf(repo)).catch((err: unknown) =>
      log.error({ err, repo }, "a schedule failed"),
    );
  };

  background.loop("reading schedules", new Wakeup(), async () => {
    for await (const { nsid, json, cursor } of events.follow(
      (await loadCursor(db, CURSOR)) ?? 0n,
      background.signal,
    )) {
      if (nsid !== "sh.tangled.git.refUpdate") continue;
      const { repoDid, repoRkey, meta } = JSON.parse(json) as RefUpdate & RepoEventExtras;
      if (!meta?.isDefaultRef || !repoRkey) continue;
      await tend({ ownerDid: repoDid, rkey: repoRkey });
      await saveCursor(db, CURSOR, cursor);
    }
  });
  background.loop("running schedules", new Wakeup(), async () => {
    const now = new Date();
    for (const repo of await db
      .selectFrom("schedules")
      .selectAll()
      .where("dueAt", "<=", now.toISOString())
      .execute())
      await tend(repo);
    return Math.max(0, now.getTime() - (now.getTime() % MINUTE_MS) + MINUTE_MS - Date.now());
  });
}

/** Has the next minute read a repository again, as after a change of its default branch. */
export async function recheckSchedules(
  { db }: Pick<PipelineContext, "db">,
  repo: RepoId,
): Promise<void> {
  const dueAt = new Date().toISOString();
  await db
    .insertInto("schedules")
    .values({ ...idOf(repo), dueAt })
    .onConflict((conflict) => conflict.columns(["ownerDid", "rkey"]).doUpdateSet({ dueAt }))
    .execute();
}

/** Announces what is due, and stores the next time, in one transaction. */
async function tendSchedule(context: PipelineContext, id: RepoId): Promise<void> {
  const now = new Date();
  const stored = await context.db
    .selectFrom("schedules")
    .select("dueAt")
    .where((where) => where.and(id))
    .executeTakeFirst();
  const repo = await findRepo(context, id);
  const ref = repo && (await headRef(repo.folder));
  const commit = repo && ref && (await resolveCommit(repo.folder, ref));

  let workflows: CompiledWorkflow[] = [];
  let pipeline: PipelineEvent | undefined;
  if (repo && ref && commit) {
    const trigger = { kind: "schedule" as const, ref };
    // The times are kept whatever the spindle can run, since it may be changed before they come.
    const files = await readWorkflowFiles(repo.folder, commit);
    workflows = compileWorkflows(files, trigger, { hasMicrovm: true });
    const since = stored && new Date(Date.parse(stored.dueAt) - 1000);
    const due = withNeeds(workflows, (each) => !!since && nextTime(id, [each], since) <= +now);
    if (stored && due.length > 0 && (await findRepoRecord(context.db, id))?.spindle) {
      const details = {
        kind: "manual" as const,
        manual: { sha: commit, ref },
        schedule: { dueAt: stored.dueAt },
      };
      const evaluated = await evaluateWorkflows(
        repo,
        commit,
        trigger,
        undefined,
        spindleAsker(context, repo),
      );
      pipeline = await eventOf(
        { knot: context.config.hostname, repo, commit, defaultRef: ref, details },
        evaluated.filter(({ file }) => due.some((each) => each.file === file)),
      );
    }
  }

  const next = nextTime(id, workflows, now);
  if (!stored && next === Infinity) return;
  await transact(context.db, async (tx) => {
    // Nobody is there to be told of a workflow that cannot run, so the pages must say it.
    if (pipeline) await context.events.append(tx, eventNameOf(pipeline), pipeline);
    await tx
      .deleteFrom("schedules")
      .where((where) => where.and(id))
      .execute();
    if (next < Infinity)
      await tx
        .insertInto("schedules")
        .values({ ...id, dueAt: new Date(next).toISOString() })
        .execute();
  });
}

/** `H` is spread by repository and file, and so stays the same through a change of name. */
function nextTime({ ownerDid, rkey }: RepoId, workflows: CompiledWorkflow[], after: Date): number {
  const times = workflows.flatMap(({ file, manifest }) =>
    [...new Set(schedulesOf(manifest?.when ?? []))].map(
      (cron) => nextDue(cron, after, `${ownerDid}/${rkey}/${file}`)?.getTime() ?? Infinity,
    ),
  );
  return times.reduce((first, time) => Math.min(first, time), Infinity);
}
