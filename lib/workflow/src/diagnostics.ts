import { closest, distance } from "fastest-levenshtein";
import { MAX_DIAGNOSTICS } from "./limits.ts";

export interface Diagnostic {
  /** Counted from 1. */
  line: number;
  message: string;
}

/** Collects one file's findings, so that they can all be shown at once. */
export class Report {
  readonly errors: Diagnostic[] = [];
  readonly warnings: Diagnostic[] = [];

  error(line: number, message: string): undefined {
    add(this.errors, { line, message });
  }

  warn(line: number, message: string): undefined {
    add(this.warnings, { line, message });
  }
}

function add(list: Diagnostic[], found: Diagnostic): void {
  // An alias shows the same mistake once for each use.
  const known = list.some(({ line, message }) => line === found.line && message === found.message);
  if (!known && list.length < MAX_DIAGNOSTICS) list.push(found);
}

/** Quotes the user's text in a message, cut to a length that reads well. */
export function quoted(text: string): string {
  return `\`${text.length > 60 ? `${text.slice(0, 60)}…` : text}\``;
}

/** The word that was probably meant, if one is close. */
export function nearestWord(word: string, known: readonly string[]): string | undefined {
  const lower = word.slice(0, 60).toLowerCase();
  const nearest = closest(lower, known);
  return distance(lower, nearest) <= Math.max(2, nearest.length / 4) ? nearest : undefined;
}
