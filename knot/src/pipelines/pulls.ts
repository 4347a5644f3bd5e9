// Pull requests between two branches of one repository. Forks and patches start nothing.
import { parseRepoUri } from "@skein/atproto/names";
import { listMaintainers } from "@skein/atproto/records/collaborators";
import type { Indexer, RecordKey } from "@skein/atproto/records/indexer";
import { headRef, resolveCommit } from "@skein/git/refs";
import { narrow } from "@skein/runtime/database/open";
import { afterCommit, transact } from "@skein/runtime/database/transact";
import type { Kysely } from "kysely";
import type { KnotContext } from "../context.ts";
import type { KnotTables } from "../database.ts";
import { findRepo } from "../repos/store.ts";
import { type Compiled, judge, pipelineOf } from "./compile.ts";
import type { PipelineTables, PullHead } from "./tables.ts";

const PULL = "sh.tangled.repo.pull";

export function pullIndexer({
  config,
  pullsChanged,
}: KnotContext): Indexer<KnotTables, typeof PULL> {
  const remove = async (db: Kysely<KnotTables>, { did, rkey }: RecordKey): Promise<void> => {
    await narrow<PipelineTables>(db)
      .deleteFrom("pullHeads")
      .where((where) => where.and({ did, rkey }))
      .execute();
  };
  return {
    collection: PULL,
    async accepts(db, did) {
      const owner = db.selectFrom("repos").select("rkey").where("ownerDid", "=", did);
      const collaborator = db.selectFrom("collaborators").select("rkey").where("subject", "=", did);
      return (await owner.union(collaborator).limit(1).executeTakeFirst()) !== undefined;
    },
    remove,
    async put(tx, { did, rkey, value: { source, target } }) {
      const id = parseRepoUri(target.repo);
      if (!source || source.repo || !id || !(await findRepo({ db: tx, config }, id)))
        return remove(tx, { did, rkey });
      const head = {
        repo: target.repo,
        sourceBranch: source.branch,
        targetBranch: target.branch,
        sha: source.sha,
        isCompiled: 0,
      };
      await narrow<PipelineTables>(tx)
        .insertInto("pullHeads")
        .values({ did, rkey, ...head })
        // An edit of the title runs nothing.
        .onConflict((conflict) =>
          conflict
            .columns(["did", "rkey"])
            .doUpdateSet(head)
            .where("pullHeads.sha", "!=", head.sha),
        )
        .execute();
      afterCommit(tx, pullsChanged.notify);
    },
  };
}

export function startPullPipelines(context: KnotContext): void {
  const { background, db, events, log, pullsChanged } = context;
  background.loop("compiling pull requests", pullsChanged, async () => {
    const heads = await narrow<PipelineTables>(db)
      .selectFrom("pullHeads")
      .selectAll()
      .where("isCompiled", "=", 0)
      .execute();
    for (const head of heads) {
      const { did, rkey, sha } = head;
      const pipeline = await compilePull(context, head).catch((err: unknown) =>
        log.error({ err, did, rkey }, "a pull request failed to compile"),
      );
      await transact(db, async (tx) => {
        if (pipeline) await events.append(tx, "sh.tangled.pipeline", pipeline);
        await narrow<PipelineTables>(tx)
          .updateTable("pullHeads")
          .set({ isCompiled: 1 })
          .where((where) => where.and({ did, rkey, sha }))
          .execute();
      });
    }
  });
}

/** The run gets secrets, so its author must be able to push, and its commit must be the branch's tip. */
async function compilePull(context: KnotContext, head: PullHead): Promise<Compiled["pipeline"]> {
  const { sourceBranch, targetBranch, sha: commit, did: pusherDid } = head;
  const id = parseRepoUri(head.repo);
  const repo = id && (await findRepo(context, id));
  if (!repo || !(await listMaintainers(context.db, repo)).includes(pusherDid)) return undefined;
  const target = `refs/heads/${targetBranch}`;
  const forkedFrom = await resolveCommit(repo.folder, target);
  if (!forkedFrom || (await resolveCommit(repo.folder, `refs/heads/${sourceBranch}`)) !== commit)
    return undefined;
  const verdicts = await judge(repo, commit, { kind: "pull_request", ref: target }, { forkedFrom });
  const pullRequest = { action: "create", sourceBranch, targetBranch, sourceSha: commit };
  const details = { kind: "pull_request" as const, pullRequest };
  const defaultRef = await headRef(repo.folder);
  return pipelineOf(
    { knot: context.config.hostname, repo, commit, defaultRef, details, pusherDid },
    verdicts,
  );
}
