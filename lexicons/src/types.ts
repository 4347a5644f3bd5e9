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
}
