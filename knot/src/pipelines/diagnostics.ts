import { viewerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import type { Finding, Output } from "@skein/lexicons/types";
import type { CompiledWorkflow } from "@skein/workflow/compile";
import { findingsOf } from "@skein/workflow/describe";
import type { Kysely } from "kysely";
import { locateRepo } from "../access/locate.ts";
import { idOf, type Repo } from "../repos/store.ts";
import type { PipelineContext } from "./context.ts";
import type { Compiled } from "./push-plan.ts";
import type { PipelineTables } from "./tables.ts";

type Answer = Output<"dev.skein.pipeline.listDiagnostics">;

const MAX_REFS_OF_COMMIT = 100;

/** Keeps what was found in a pushed ref's workflows, for pushes that start no pipeline to carry it. */
export async function storeFindings(
  db: Kysely<PipelineTables>,
  repo: Repo,
  compiled: Compiled,
  { ref, event }: { ref: string; event: string },
): Promise<void> {
  const findings = findingsOf(compiled.workflows);
  await db
    .updateTable("pushFindings")
    .set({ isUnfixed: 0 })
    .where((where) => where.and({ ...idOf(repo), isUnfixed: 1, ref }))
    .execute();
  const isUnfixed = Number(findings.some(({ kind }) => kind === "error"));
  const latest = { event, json: JSON.stringify(findings), isUnfixed };
  await db
    .insertInto("pushFindings")
    .values({ ...idOf(repo), sha: compiled.commit, ref, ...latest })
    .onConflict((conflict) =>
      conflict.columns(["ownerDid", "rkey", "sha", "ref"]).doUpdateSet(latest),
    )
    .execute();
}

/** Lists the refs whose latest push had a workflow with errors. */
export async function listBrokenRefs(db: Kysely<PipelineTables>, repo: Repo): Promise<Set<string>> {
  const rows = await db
    .selectFrom("pushFindings")
    .select("ref")
    .where((where) => where.and({ ...idOf(repo), isUnfixed: 1 }))
    .execute();
  return new Set(rows.map(({ ref }) => ref));
}

export const listDiagnosticsMethod: XrpcMethod<PipelineContext> = viewerMethod(
  "dev.skein.pipeline.listDiagnostics",
  async (context, { input: { repo: named, commit: sha, ref }, caller }) => {
    const id = idOf(await locateRepo(context, named, caller));
    const { db } = context;
    const pushes = await db
      .selectFrom("pushFindings")
      .select(["sha", "ref", "json"])
      .where((where) => where.and({ ...id, ...(sha && { sha }), ...(ref && { ref }) }))
      .orderBy("event", "desc")
      .limit(sha ? MAX_REFS_OF_COMMIT : 1)
      .execute();
    if (pushes[0]) return { commit: pushes[0].sha, ref: pushes[0].ref, ...merged(pushes) };
    const older = db
      .selectFrom("diagnostics")
      .select("json")
      .where((where) => where.and({ ...id, sha: sha ?? "" }));
    return merged(ref ? [] : await older.execute());
  },
);

/** A file that ran for one of the refs was not skipped on the commit. */
function merged(pushes: { json: string }[]): Answer {
  const [newest = [], ...others] = pushes.map(({ json }) => JSON.parse(json) as Finding[]);
  const isSkippedByAll = (name: string): boolean =>
    others.every((each) => each.some(({ file, kind }) => file === name && kind === "skipped"));
  return {
    diagnostics: newest.flatMap(({ kind, ...found }) =>
      kind === "error" || (kind === "skipped" && isSkippedByAll(found.file))
        ? { kind, ...found }
        : [],
    ),
    warnings: newest.flatMap(({ kind, ...found }) => (kind === "warning" ? found : [])),
  };
}

/** @deprecated Use `storeFindings`. */
export async function storeDiagnostics(
  db: Kysely<PipelineTables>,
  repo: Repo,
  compiled: { commit: string; verdicts: CompiledWorkflow[] } | undefined,
): Promise<void> {
  if (!compiled) return;
  const { commit, verdicts: workflows } = compiled;
  await storeFindings(db, repo, { commit, workflows }, { ref: "", event: "" });
}
