import type { RepoId } from "@skein/atproto/names";
import { viewerMethod } from "@skein/atproto/xrpc/method";
import { BRANCHES_AND_TAGS } from "@skein/git/remote";
import { transact } from "@skein/runtime/database/transact";
import { describeError } from "@skein/runtime/errors";
import { locateRepo } from "../access/locate.ts";
import { findRepo, idOf } from "../repos/store.ts";
import { queueUpkeep } from "../upkeep/queue.ts";
import type { ForkContext } from "./context.ts";
import type { RunningImport } from "./import-store.ts";
import { fetchFromSource } from "./source.ts";

/** Fills a new repository from its source, in the background. Resolves when that has ended. */
export function runImport(context: ForkContext, id: RepoId): Promise<void> {
  return new Promise((resolve) =>
    context.background.run("import", (signal) => fill(context, idOf(id), signal).finally(resolve)),
  );
}

export async function resumeImports(context: ForkContext): Promise<void> {
  const running = context.db.selectFrom("imports").selectAll().where("state", "=", "running");
  for (const id of await running.execute()) void runImport(context, id);
}

async function fill(context: ForkContext, id: RepoId, stopping: AbortSignal): Promise<void> {
  const repo = await findRepo(context, id);
  if (!repo) return;
  const running: RunningImport = { stop: new AbortController() };
  const signal = AbortSignal.any([stopping, running.stop.signal]);
  context.imports.set(repo.folder, running);
  try {
    const error = await fetchFromSource(context, repo, repo.ownerDid, BRANCHES_AND_TAGS, {
      signal,
      copiesLfs: true,
      onProgress: (line) => (running.progress = line),
    }).then(() => null, describeError);
    // Left as running, it starts again with the knot.
    if (signal.aborted) return;
    await transact(context.db, async (tx) => {
      await tx
        .updateTable("imports")
        .set({ state: error ? "failed" : "done", error })
        .where((where) => where.and(id))
        .execute();
      await queueUpkeep(context, tx, id);
    });
  } finally {
    context.imports.delete(repo.folder);
  }
}

export const getImportMethod = viewerMethod(
  "dev.skein.repo.getImport",
  async (context: ForkContext, { input, caller }) => {
    const repo = await locateRepo(context, input.repo, caller);
    const row = await context.db
      .selectFrom("imports")
      .selectAll()
      .where((where) => where.and(idOf(repo)))
      .executeTakeFirst();
    return {
      state: row?.state ?? ("none" as const),
      source: repo.source ?? undefined,
      progress: context.imports.get(repo.folder)?.progress,
      error: row?.error ?? undefined,
    };
  },
);
