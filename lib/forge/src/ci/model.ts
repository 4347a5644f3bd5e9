// The one model of CI: a pipeline has workflows, a workflow has attempts, an attempt has steps, and
// a step has tests. The spindle and the appview each read their rows into it.
//
// The wire has released names for some of these: a `run` is an attempt, a `process` is a test, and
// an `observation` is a test's result.
import type { Defs } from "@skein/lexicons/types";
import type { Status } from "./status.ts";

/** A pipeline is all that one push, pull request, schedule or person started on one commit. */
export interface Pipeline<Each extends Attempt = Attempt> {
  /** The keys of pipelines sort by age. */
  rkey: string;
  /** This says what started it, such as `push` or `pull_request`. */
  kind: string;
  /** This names the branch or tag that it ran for, which for a pull request is the source. */
  ref: string;
  /** `type` says what had happened to the pull request, such as `opened` or `merged`. */
  pull?: { number?: number; type?: string };
  /** Code from a fork or a patch is not trusted. */
  isTrusted: boolean;
  workflows: Workflow<Each>[];
  /** These files have errors, and so gave no workflow. */
  broken: string[];
}

/** A workflow is one file of a pipeline, or one variant of that file's matrix. */
export interface Workflow<Each extends Attempt = Attempt> {
  name: string;
  /** This is the latest attempt's status, or else says why there is no attempt. */
  status: Each["status"];
  /** The newest comes first. A reader may know only some, and has none until a spindle takes it. */
  attempts: Each[];
}

/**
 * An attempt is one try at running a workflow. A re-run is a new attempt, and the earlier ones
 * stay.
 */
export interface Attempt {
  /** Attempts are counted from 1. */
  number: number;
  status: Status;
  /** This is the key of the event that began a re-run. It sorts with the keys of pipelines. */
  rerunKey?: string | null;
}

/** A report is an attempt as its spindle reports it, with its plan and its steps. */
export type AttemptReport = Defs["dev.skein.ci.defs#run"];
/** A link holds as much of an attempt as a link to it needs. */
export type AttemptLink = Defs["dev.skein.ci.defs#runLink"];
/** A step's result says what one of the manifest's steps came to in one attempt. */
export type StepResult = AttemptReport["steps"][number];
/**
 * A test's result says what one test came to in one attempt. A step that names no tests stands as
 * one.
 */
export type TestResult = Defs["dev.skein.ci.defs#observation"];
export type TestCounts = Defs["dev.skein.ci.defs#counts"];
/** A ranked test is a test among the slowest or the flakiest, with the value that ranks it. */
export type RankedTest = Defs["dev.skein.ci.defs#rankedProcess"];
/** A summary holds the totals of a commit or a pipeline. */
export type Summary = Defs["dev.skein.ci.defs#summary"];
