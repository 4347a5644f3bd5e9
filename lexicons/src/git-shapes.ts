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
  pgp_signature?: string;
  merge_tag?: string;
  change_id?: string;
  /** Values in base64. */
  extra_headers?: Record<string, string>;
  /** Skein's addition: a signed commit's object in base64, so that a reader can check it. */
  signed_object?: string;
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

export interface WireBranch {
  reference: { name: string; hash: string };
  commit: {
    Hash: number[];
    Author: WireSignature;
    Committer: WireSignature;
    Message: string;
    TreeHash: number[];
    ParentHashes: number[][];
    MergeTag: string;
    PGPSignature: string;
  };
  is_default?: true;
}

export interface WireTag {
  name: string;
  hash: string;
  message?: string;
  /** Skein's addition: a lightweight tag has no other date. */
  when?: string;
  tag?: {
    Hash: number[];
    Name: string;
    Tagger: WireSignature;
    Message: string;
    PGPSignature: string;
    TargetType: number;
    Target: number[];
  };
}

export interface WireHunk {
  Comment: string;
  OldPosition: number;
  OldLines: number;
  NewPosition: number;
  NewLines: number;
  LinesAdded: number;
  LinesDeleted: number;
  LeadingContext: number;
  TrailingContext: number;
  /** `Op` is 0 for context, 1 for a deleted line and 2 for an added one. */
  Lines: { Op: number; Line: string }[];
}

export interface WireDiffFile {
  name: { old: string; new: string };
  text_fragments: WireHunk[];
  is_binary: boolean;
  is_new: boolean;
  is_delete: boolean;
  is_copy: boolean;
  is_rename: boolean;
  /** The rest are Skein's additions. */
  insertions: number;
  deletions: number;
  mode_change?: { old: string; new: string };
  /** Its lines passed a limit, and are left out. */
  cut?: true;
}

export interface WireDiff {
  ref?: string;
  diff: {
    commit: WireCommit;
    stat: { insertions: number; deletions: number; files_changed: number };
    diff: WireDiffFile[];
    /** Skein's addition: more files changed. */
    cut?: true;
  };
}

export interface WirePatchFile {
  OldName: string;
  NewName: string;
  IsNew: boolean;
  IsDelete: boolean;
  IsCopy: boolean;
  IsRename: boolean;
  OldMode: number;
  NewMode: number;
  OldOIDPrefix: string;
  NewOIDPrefix: string;
  Score: number;
  TextFragments: WireHunk[];
  IsBinary: boolean;
  /** Binary data travels in the patch's text only. */
  BinaryFragment: null;
  ReverseBinaryFragment: null;
}

export interface WirePatch {
  Files: WirePatchFile[];
  SHA: string;
  Author: { Name: string; Email: string };
  AuthorDate: string;
  Committer: null;
  CommitterDate: string;
  Title: string;
  Body: string;
  BodyAppendix: string;
  RawHeaders: Record<string, string[]>;
  Raw: string;
}

export interface WireComparison {
  rev1: string;
  rev2: string;
  format_patch?: WirePatch[];
  patch?: string;
  combined_patch?: WirePatchFile[];
  combined_patch_raw?: string;
}
