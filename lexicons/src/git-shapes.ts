// Answers that Tangled's lexicons leave as `*/*`. The capitalised keys are Tangled's.

export interface WireSignature {
  Name: string;
  Email: string;
  When: string;
}

export interface WireCommit {
  /** The id's bytes. Tangled cannot read hex here. */
  hash: number[];
  this: string;
  author: WireSignature;
  committer: WireSignature;
  message: string;
  tree: string;
  parent_hashes?: number[][];
  parent?: string;
}

export interface WireLog {
  commits?: WireCommit[];
  ref?: string;
  description?: string;
  log: true;
  total: number;
  page: number;
  per_page: number;
}
