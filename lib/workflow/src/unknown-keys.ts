// What becomes of a key that a section does not have. One that would restrict what runs is an error.
import { distance } from "fastest-levenshtein";
import { nearestWord, quoted, type Report } from "./diagnostics.ts";
import type { Entry } from "./yaml-tree.ts";

/** Advice maps a key to what to write in its place. */
export type Advice = Record<string, string>;

/** Says which unknown keys of a section are errors, and what to advise for them. */
export interface Guards {
  /** These keys restrict what runs, on another system or at another level. */
  refused?: Advice;
  /** These are the section's own keys that restrict, so that a near miss of one is an error. */
  guarded?: readonly string[];
  /** Says which other keys are only warned of. The default is all. */
  isHarmless?(key: string, nearest: string | undefined): boolean;
  /** Takes over for a key whose value decides. Returns whether it did. */
  intercept?(key: string, entry: Entry, report: Report): boolean;
}

/** Gives several keys the same advice. */
export function advise(keys: string, advice: string): Advice {
  return Object.fromEntries(keys.split(" ").map((key) => [key, advice]));
}

export const CONDITION_KEYS =
  "if unless only except rules filter filters condition conditions only_if run_if skip_if when_not";
export const ORDER_KEYS = "depends_on depends requires require after wait_for stage";
export const LABEL_KEYS = "labels agent agents runner node_selector";
export const SWITCH_KEYS = "skip disable disabled enabled";

const REFUSED_ANYWHERE = advise(CONDITION_KEYS, "give the workflow or a step a `when`");

export function reportUnknownKey(
  key: string,
  entry: Entry,
  { known, hints, guards }: { known: string[]; hints: Advice; guards: Guards },
  report: Report,
): void {
  if (guards.intercept?.(key, entry, report)) return;
  const hint = Object.hasOwn(hints, key) ? hints[key] : undefined;
  const nearest = nearestWord(key, known);
  const isGuarded = nearest !== undefined && guards.guarded?.includes(nearest);
  const isStrict = isGuarded || guards.isHarmless?.(key, nearest) === false;
  const choices = suggestion(key, known);
  const refusal = hint
    ? undefined
    : (adviceOn(key, { ...REFUSED_ANYWHERE, ...guards.refused }) ??
      (isStrict ? choices : undefined));
  if (refusal)
    report.error(entry.keyLine, `unknown key ${quoted(key)} would restrict what runs; ${refusal}`);
  else report.warn(entry.keyLine, `unknown key ${quoted(key)} is ignored; ${hint ?? choices}`);
}

/** Case and dashes do not count, nor does one wrong letter in a longer word. */
function adviceOn(key: string, refused: Advice): string | undefined {
  const bare = (word: string): string => word.slice(0, 60).toLowerCase().replace(/[-_ ]/g, "");
  const entries = Object.entries(refused);
  const found =
    entries.find(([word]) => bare(word) === bare(key)) ??
    entries.find(([word]) => word.length > 4 && distance(bare(word), bare(key)) <= 1);
  return found?.[1];
}

export function suggestion(word: string, known: readonly string[]): string {
  const nearest = nearestWord(word, known);
  return nearest ? `did you mean \`${nearest}\`?` : `the choices are ${known.join(", ")}`;
}
