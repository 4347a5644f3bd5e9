import type { VNode } from "preact";
import type { Parts } from "./live.tsx";
import type { EvidenceReader } from "./spindle.ts";
import type { CiView } from "./tabs.tsx";

/** This holds what a page of evidence was asked for, and the means to read it. */
export interface ViewRequest {
  reader: EvidenceReader;
  id: string;
  /** Gives a value of the query string. An empty one counts as absent. */
  param(name: string): string | undefined;
}

/**
 * A view is a page of evidence. Its forms stay outside `parts`, so that an update loses nothing
 * typed.
 */
export interface View extends Parts {
  title: string;
  tab?: CiView;
  body: VNode;
}
