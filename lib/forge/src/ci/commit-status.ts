// A commit's status, from every result that any pipeline has for it.
import type { Attempt, Pipeline } from "./model.ts";
import { combine, isInconclusive } from "./status.ts";
import { followsRound, isForPull } from "./trigger.ts";
import { fileOfWorkflow } from "./workflow-names.ts";

/** A commit's status says how a commit stands, and what that rests on. */
export interface CommitStatus<Whole extends Pipeline<Each>, Each extends Attempt = Attempt> {
  status: Each["status"] | "failed" | "skipped";
  /** This is the newest pipeline that gives the commit its status. It is absent if none ran. */
  pipeline: Whole | undefined;
  /** These attempts count towards the status. */
  attempts: Each[];
}

/**
 * A result is an attempt, a workflow that has none yet, or a file that a pipeline could not read.
 */
interface Result<Whole, Each extends Attempt> {
  pipeline: Whole;
  workflow: string;
  status: Each["status"] | "failed";
  attempt?: Each;
  isBroken?: boolean;
}

/**
 * Takes a commit's pipelines, newest first. The latest result of each workflow for each ref counts.
 * With `ref`, only the repository's own pipelines for that branch or tag do.
 */
export function commitStatus<Whole extends Pipeline<Each>, Each extends Attempt>(
  pipelines: (Whole & Pipeline<Each>)[],
  ref?: string,
): CommitStatus<Whole, Each> {
  const own = pipelines.filter(
    (each) => ref === undefined || (each.ref === ref && !isForPull(each)),
  );
  const trusted = own.filter((each) => ref === undefined || each.isTrusted);
  const counted = countedResults(trusted.flatMap(resultsOf<Whole, Each>));
  const status = combine(counted);
  return {
    status,
    // A pipeline that started nothing has no results, and still stands for its commit.
    pipeline: counted.find((each) => each.status === status)?.pipeline ?? own[0],
    attempts: counted.flatMap(({ attempt }) => attempt ?? []),
  };
}

/** A pipeline's own status goes by its latest attempts alone, whatever an earlier one came to. */
export function withLatestAttempts<Each extends Attempt>(pipeline: Pipeline<Each>): Pipeline<Each> {
  const workflows = pipeline.workflows.map((each) => ({
    ...each,
    attempts: each.attempts.slice(0, 1),
  }));
  return { ...pipeline, workflows };
}

function resultsOf<Whole extends Pipeline<Each>, Each extends Attempt>(
  pipeline: Whole,
): Result<Whole, Each>[] {
  return [
    ...pipeline.workflows.flatMap(({ name: workflow, status, attempts }): Result<Whole, Each>[] =>
      attempts.length > 0
        ? attempts.map((attempt) => ({ pipeline, workflow, attempt, status: attempt.status }))
        : [{ pipeline, workflow, status }],
    ),
    ...pipeline.broken.map((file) => ({
      pipeline,
      workflow: file,
      status: "failed" as const,
      isBroken: true,
    })),
  ];
}

function countedResults<Each extends Result<Pipeline, Attempt>>(all: Each[]): Each[] {
  const keyOf = ({ attempt, pipeline }: Each): string => attempt?.rerunKey ?? pipeline.rkey;
  const numberOf = ({ attempt }: Each): number => attempt?.number ?? 1;
  const newestFirst = all.toSorted(
    (a, b) => compare(keyOf(b), keyOf(a)) || numberOf(b) - numberOf(a),
  );

  // An attempt that was cancelled or skipped takes nothing away from one that reached a result.
  const trustAndName = ({ pipeline, workflow }: Each): string =>
    `${pipeline.isTrusted} ${workflow}`;
  const concluded = new Set(newestFirst.filter((each) => !isInconclusive(each)).map(trustAndName));
  const telling = newestFirst.filter(
    (each) => !isInconclusive(each) || !concluded.has(trustAndName(each)),
  );

  // A pass on a branch does not hide a failed release, nor a pull request's a failed push.
  // A round's own pipeline decides its merge, so a pass on reopening does not hide its failure.
  const lineOf = ({ pipeline }: Each): unknown[] => [
    pipeline.isTrusted,
    isForPull(pipeline),
    followsRound(pipeline.pull?.type),
    pipeline.ref,
  ];
  const newestOfFile = new Set(
    firstOfEach(telling, (each) => [...lineOf(each), fileOfWorkflow(each.workflow)]),
  );
  return firstOfEach(telling, (each) => [...lineOf(each), each.workflow]).filter(
    (each) => !each.isBroken || newestOfFile.has(each),
  );
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function firstOfEach<Each>(list: Each[], keyOf: (each: Each) => unknown[]): Each[] {
  const groups = Map.groupBy(list, (each) => JSON.stringify(keyOf(each)));
  return [...groups.values()].flatMap((group) => group.slice(0, 1));
}
