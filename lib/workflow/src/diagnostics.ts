import { closest, distance } from "fastest-levenshtein";
import { MAX_DIAGNOSTICS } from "./limits.ts";

/** A diagnostic is an error or a warning about one line of a manifest. */
export interface Diagnostic {
  /** Lines are counted from 1. */
  line: number;
  message: string;
  /** This is set on a warning that tells what will happen, and is no fault of the author's. */
  isNote?: true;
  /** This is set on an error about what a virtual machine could give, and containers cannot. */
  isContainerLimit?: true;
}

/** Says what is known of the spindle that will run the workflows. */
export interface SpindleTraits {
  /** It has Tangled's microvm engine, so the limits of containers do not apply to that. */
  hasMicrovm?: boolean;
}

export const SKIPPED = "workflow skipped: did not match trigger";

/** Says whether a warning means that the author erred, and so is worth showing unasked. */
export function isMistake({ message, isNote }: Diagnostic): boolean {
  return !isNote && !message.startsWith(SKIPPED);
}

/** Collects one file's findings, so that they can all be shown at once. */
export class Report {
  readonly errors: Diagnostic[] = [];
  readonly warnings: Diagnostic[] = [];
  readonly spindle: SpindleTraits;
  /** This is set while a file is read whose engine is not Skein's containers. */
  hasMachine = false;

  constructor(spindle: SpindleTraits = {}) {
    this.spindle = spindle;
  }

  error(line: number, message: string): undefined {
    add(this.errors, { line, message });
  }

  warn(line: number, message: string): undefined {
    add(this.warnings, { line, message });
  }

  note(line: number, message: string): undefined {
    add(this.warnings, { line, message, isNote: true });
  }

  containerLimit(line: number, message: string): undefined {
    if (!this.hasMachine) add(this.errors, { line, message, isContainerLimit: true });
  }

  copy(): Report {
    const copy = new Report(this.spindle);
    copy.errors.push(...this.errors);
    copy.warnings.push(...this.warnings);
    return copy;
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

/** Returns the word that was probably meant, if one is close. */
export function nearestWord(word: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const lower = word.slice(0, 60).toLowerCase();
  const lowered = known.map((each) => each.toLowerCase());
  const nearest = closest(lower, lowered);
  const isNear = distance(lower, nearest) <= Math.max(2, nearest.length / 4);
  return isNear ? known[lowered.indexOf(nearest)] : undefined;
}
