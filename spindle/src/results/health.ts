import { repoUri } from "@skein/atproto/names";
import { XrpcError } from "@skein/atproto/xrpc/error";
import type { RankedTest } from "@skein/forge/ci/model";
import { CONCLUSIVE_STATUSES, hasPassed } from "@skein/forge/ci/status";
import type { Defs, Output } from "@skein/lexicons/types";
import { lexicons } from "@skein/lexicons/validate";
import { describeError } from "@skein/runtime/errors";
import { type KnotCaller, knotClient } from "../access/knot-client.ts";
import { RANKED_COUNT } from "../evidence/store-step.ts";
import { type RepoColumns, repoColumns } from "../evidence/tables.ts";
import { DAY_MS, idOfAge } from "../queue/job-times.ts";
import type { ReadableRepo } from "./access.ts";
import { type Db, linkOf, type AttemptRow, selectAttempts, stepsOf } from "./attempts.ts";
import type { ResultContext } from "./context.ts";

type Area = Defs["dev.skein.ci.defs#area"];
type Tip = Output<"dev.skein.pipeline.listAreas">;

const FRESH_DAYS = 30;
const KNOT_TIMEOUT_MS = 10_000;
const LIST_AREAS = "dev.skein.pipeline.listAreas";
/** An area has the first of these that any of its observers gives it. */
const PRECEDENCE: Area["state"][] = ["failed", "stale", "unknown", "fresh"];

/**
 * Only the knot knows of a commit that started no pipeline, and such a commit can make an area
 * stale.
 */
async function askKnot(context: KnotCaller, repo: ReadableRepo, branch?: string): Promise<Tip> {
  const client = knotClient(context, repo.knot, { timeoutMs: KNOT_TIMEOUT_MS });
  try {
    const answer = await client.query(LIST_AREAS, { repo: repoUri(repo), branch });
    return lexicons.assertValidXrpcOutput(LIST_AREAS, answer) as Tip;
  } catch (error) {
    if (error instanceof XrpcError && error.tag === "RefNotFound") throw error;
    return {
      branch: branch ?? "",
      areas: [],
      fault: `the knot ${repo.knot} did not list the areas: ${describeError(error)}`,
    };
  }
}

export async function healthOf(
  context: KnotCaller & Pick<ResultContext, "db">,
  repo: ReadableRepo,
  wanted: string | undefined,
): Promise<Output<"dev.skein.ci.getHealth">> {
  const { db } = context;
  const { branch, commit, areas: named, fault } = await askKnot(context, repo, wanted);
  const concluded = selectAttempts(db, repo)
    .where("isTrusted", "=", 1)
    .where("status", "in", CONCLUSIVE_STATUSES)
    .$if(branch !== "", (query) =>
      query.where(({ or, eb }) =>
        or([eb("ref", "=", `refs/heads/${branch}`), eb("commitId", "=", commit ?? "")]),
      ),
    );

  const areas: Area[] = [];
  for (const { name, paths, fingerprint, observers } of named) {
    const states: Omit<Area, "name">[] = [];
    for (const workflow of fingerprint ? observers : []) {
      const checks = concluded
        .innerJoin("areaChecks", "areaChecks.jobId", "jobs.id")
        .select("fingerprint")
        .where((where) => where.and({ workflow, area: name, isObserved: 1 }))
        .limit(1);
      const attempt =
        (await checks.where("fingerprint", "=", fingerprint).executeTakeFirst()) ??
        (await checks.executeTakeFirst());
      states.push(stateOf(workflow, attempt, attempt?.fingerprint === fingerprint));
    }
    const [worst] = states.sort(
      (a, b) => PRECEDENCE.indexOf(a.state) - PRECEDENCE.indexOf(b.state),
    );
    const reason = fingerprint ? "no workflow observes it" : "no file matches its paths";
    areas.push({ name, paths, ...(worst ?? { state: "unknown", reason }) });
  }

  const recent = await concluded.where("plan", "=", "run").limit(500).execute();
  const latest = [...Map.groupBy(recent, ({ workflow }) => workflow).values()].flatMap(
    ([attempt]) => attempt ?? [],
  );
  const workflows = new Map(latest.map(({ id, workflow }) => [id, workflow]));
  const slowest = (await stepsOf(db, latest))
    .flatMap(({ jobId, slowest: json }) =>
      (JSON.parse(json) as RankedTest[]).map((each) => ({
        ...each,
        workflow: workflows.get(jobId),
      })),
    )
    .sort((a, b) => b.value - a.value)
    .slice(0, RANKED_COUNT);
  return {
    branch,
    commit,
    areas,
    areasFault: fault,
    slowest,
    flakiest: await flakiestOf(db, repo),
  };
}

function stateOf(
  workflow: string,
  row: AttemptRow | undefined,
  isSame: boolean,
): Omit<Area, "name"> {
  if (!row) return { state: "unknown", reason: `${workflow} has not checked it yet` };
  const run = linkOf(row);
  const on = row.commitId.slice(0, 7);
  if (!isSame)
    return { state: "stale", reason: `it has changed since ${workflow} checked it on ${on}`, run };
  if (!hasPassed(row)) return { state: "failed", reason: `${workflow} failed on ${on}`, run };
  if (row.id < idOfAge(FRESH_DAYS * DAY_MS))
    return {
      state: "stale",
      reason: `${workflow} last checked it over ${FRESH_DAYS} days ago`,
      run,
    };
  const how = row.plan === "reuse" ? "reused a pass" : "passed";
  return { state: "fresh", reason: `${workflow} ${how} on ${on}`, run };
}

async function flakiestOf(db: Db, repo: RepoColumns): Promise<RankedTest[]> {
  const rows = await db
    .selectFrom("flakes")
    .select(({ fn }) => [
      "process",
      fn.max("path").as("path"),
      fn.max("title").as("title"),
      fn.max("jobId").as("latestId"),
      fn.countAll().as("value"),
    ])
    .where((where) => where.and(repoColumns(repo)))
    .groupBy("process")
    .orderBy("value", "desc")
    .orderBy("process")
    .limit(RANKED_COUNT)
    .execute();
  const jobs = await db
    .selectFrom("jobs")
    .select(["id", "workflow"])
    .where("id", "in", ["", ...rows.map(({ latestId }) => latestId)])
    .execute();
  return rows.map(({ latestId, ...row }) => ({
    ...row,
    workflow: jobs.find(({ id }) => id === latestId)?.workflow,
    value: Number(row.value),
  }));
}
