// A commit's status, from every result that any pipeline has for it.
import { combine, isInconclusive, type Status } from "./status.ts";
import { fileOfWorkflow } from "./workflow-names.ts";

/** One attempt at one workflow, or a file that one pipeline could not read. */
export interface Result<Word extends Status = Status> {
  /** The pipeline's key. These sort by age. */
  pipeline: string;
  workflow: string;
  /** Counted from 1. */
  attempt: number;
  /** The key of the event that began a re-run. It sorts with the keys of pipelines. */
  rerunKey?: string | null;
  /** The branch or tag that it ran for, by its full name. For a pull request, the source. */
  ref: string;
  isPull: boolean;
  /** Set for a run that closing, reopening or merging a pull request started. */
  isAfterRound?: boolean;
  /** False for code from a fork or a patch. */
  isTrusted: boolean;
  /** Set for a file with errors, whose status is `failed`. */
  isBroken?: boolean;
  status: Word;
}

/**
 * The results that make up a commit's status, newest first: the latest of each workflow for each
 * ref. With `ref`, only the repository's own runs for that branch or tag count.
 */
export function countedResults<Each extends Result>(all: Each[], ref?: string): Each[] {
  const keyOf = ({ rerunKey, pipeline }: Each): string => rerunKey ?? pipeline;
  const attempts = all
    .filter((each) => ref === undefined || (each.ref === ref && each.isTrusted && !each.isPull))
    .sort((a, b) => compare(keyOf(b), keyOf(a)) || b.attempt - a.attempt);

  // A run that was cancelled or skipped takes nothing away from one that reached a result.
  const trustAndName = ({ isTrusted, workflow }: Each): string => `${isTrusted} ${workflow}`;
  const concluded = new Set(attempts.filter((each) => !isInconclusive(each)).map(trustAndName));
  const telling = attempts.filter(
    (each) => !isInconclusive(each) || !concluded.has(trustAndName(each)),
  );

  // A pass on a branch does not hide a failed release, nor a pull request's a failed push.
  // A round's own run decides its merge, so a pass on reopening does not hide its failure.
  const lineOf = (each: Each): unknown[] => [
    each.isTrusted,
    each.isPull,
    Boolean(each.isAfterRound),
    each.ref,
  ];
  const newestOfFile = new Set(
    firstOfEach(telling, (each) => [...lineOf(each), fileOfWorkflow(each.workflow)]),
  );
  return firstOfEach(telling, (each) => [...lineOf(each), each.workflow]).filter(
    (each) => !each.isBroken || newestOfFile.has(each),
  );
}

/** A pipeline's own status goes by these alone, whatever an earlier attempt came to. */
export function latestAttempts<Each extends Result>(all: Each[]): Each[] {
  const newestFirst = all.toSorted((a, b) => b.attempt - a.attempt);
  return firstOfEach(newestFirst, ({ pipeline, workflow }) => [pipeline, workflow]);
}

/** Nothing, if no result counts. */
export function commitStatus<Word extends Status>(
  all: Result<Word>[],
  ref?: string,
): Word | "skipped" | undefined {
  const counted = countedResults(all, ref);
  return counted.length > 0 ? combine(counted) : undefined;
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function firstOfEach<Each>(list: Each[], keyOf: (each: Each) => unknown[]): Each[] {
  const groups = Map.groupBy(list, (each) => JSON.stringify(keyOf(each)));
  return [...groups.values()].flatMap((group) => group.slice(0, 1));
}
