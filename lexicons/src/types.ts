import type { Defs, Procedures, Queries, Records } from "./generated.ts";

export type { Defs, Procedures, Queries, Records };

export type Collection = keyof Records;
export type Methods = Queries & Procedures;
export type Input<Nsid extends keyof Methods> = Methods[Nsid]["input"];
export type Output<Nsid extends keyof Methods> = Methods[Nsid]["output"];

export type Pipeline = Records["sh.tangled.pipeline"];
export type PipelineStatus = Records["sh.tangled.pipeline.status"];
export type RefUpdate = Records["sh.tangled.git.refUpdate"];

/** What a Skein knot adds to the events about a repository. Tangled ignores it. */
export interface RepoEventExtras {
  repoRkey?: string;
  sshUrl?: string;
  /** Set when only some accounts may read the repository. */
  private?: boolean;
}

/** Something that a knot found in a workflow's file. A warning is a likely mistake. */
export interface Finding {
  file: string;
  kind: "error" | "warning" | "skipped";
  line: number;
  message: string;
}

/** What a Skein knot adds to a pipeline, so that a list of runs needs no call to the knot. */
export interface PipelineExtras extends RepoEventExtras {
  pusherDid?: string;
  /** Files that could not be read, and so may be checks that did not run. */
  brokenWorkflows?: string[];
  /** Sound files that did not match the trigger. */
  skippedWorkflows?: { name: string; reason: string }[];
  /** What was found in the files, for this trigger. */
  findings?: Finding[];
  /** For an annotated tag, this is the commit that it leads to. */
  commit?: { id: string; subject: string };
}

/** What Skein adds to each workflow of a pipeline. */
export interface WorkflowExtras {
  /** The workflows of the same pipeline that it waits for, with matrices written out. */
  needs?: string[];
  /** Set on a variant of a matrix: the file that it comes from, and what sets it apart. */
  matrix?: { file: string; variables: Record<string, string>; packages: string[] };
  /**
   * Set when a step has `paths`. `files` holds, for each such rule, one changed file that matches
   * it. It is absent where there was nothing to compare with.
   */
  changes?: { files?: string[] };
}

/** What a trigger may say beyond the lexicon. All but `schedule` are from Tangled's later dialect. */
export interface TriggerExtras {
  manual?: { sha?: string; ref?: string };
  pullRequest?: { pull?: string };
  /** The lexicon has no kind for a schedule, so it travels as a manual run with this. */
  schedule?: { dueAt: string };
  /** The fork that the code comes from. */
  sourceRepo?: string;
}

/** What a Skein spindle adds to a status. */
export interface StatusExtras {
  /** False when the steps run as plain processes on the spindle's machine. */
  isolated?: boolean;
  /** From 2, on a re-run. */
  attempt?: number;
  /** On `cancelled`, which Tangled's lexicon has in its place: a workflow that it needs did not pass. */
  skipped?: boolean;
  /** On `pending`: what the workflow waits for, such as `a worker labelled gpu`. */
  waitsFor?: string;
  /** Set, with the repository's AT-URI, when only its readers get the status. */
  private?: boolean;
  repo?: string;
}
