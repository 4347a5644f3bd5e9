import picomatch from "picomatch/posix.js";
import { MAX_GLOB_CHARS } from "./limits.ts";

const MAX_WILDCARDS_IN_SEGMENT = 3;
const MAX_GLOBSTARS = 3;

/** Doublestar's syntax has no negation, no extglobs and no regular expressions. */
function compile(pattern: string): RegExp {
  const literal = pattern.replace(/\\.|[()|+"]/g, (found) =>
    found.length === 1 ? `\\${found}` : found,
  );
  return picomatch.makeRe(literal, {
    dot: true,
    // A file's name may hold a line break.
    flags: "s",
    nonegate: true,
    noextglob: true,
    posix: true,
    fastpaths: false,
    strictBrackets: true,
    literalBrackets: false,
  });
}

/** Says what is wrong with a pattern, as the end of a sentence about it. */
export function globFault(pattern: string): string | undefined {
  if (pattern === "") return "is empty";
  if (pattern.length > MAX_GLOB_CHARS) return `is longer than ${MAX_GLOB_CHARS} characters`;
  // Each wildcard multiplies the backtracking that a near miss costs.
  const segments = pattern.split("/");
  const crowded = segments.some(
    (each) => (each.match(/\*+/g) ?? []).length > MAX_WILDCARDS_IN_SEGMENT,
  );
  if (crowded || segments.filter((each) => each === "**").length > MAX_GLOBSTARS) {
    return `has more than ${MAX_WILDCARDS_IN_SEGMENT} wildcards in a segment, or more than ${MAX_GLOBSTARS} \`**\`; split it into several patterns`;
  }
  try {
    compile(pattern);
    return undefined;
  } catch {
    return "has an unclosed `[` or `{`";
  }
}

/** Says whether some name matches some pattern. */
export function matchesAny(patterns: string[], names: string[]): boolean {
  return patterns.map(compile).some((pattern) => names.some((name) => pattern.test(name)));
}

/**
 * Returns the first name that a list selects. Its last pattern to match decides, and one with `!`
 * says no.
 */
export function firstSelected(patterns: string[], names: string[]): string | undefined {
  const rules = patterns.map((pattern) => ({
    selects: !pattern.startsWith("!"),
    glob: compile(pattern.replace(/^!/, "")),
  }));
  return names.find((name) => rules.findLast(({ glob }) => glob.test(name))?.selects);
}

/** Compiles patterns once, for testing many names. A folder's name stands for all that it holds. */
export function pathMatcher(patterns: string[]): (path: string) => boolean {
  const compiled = patterns.flatMap((pattern) => [compile(pattern), compile(`${pattern}/**`)]);
  return (path) => compiled.some((pattern) => pattern.test(path));
}

/** Returns the deepest path that holds everything a pattern can match. It is empty for the top. */
export function globBase(pattern: string): string {
  const segments = pattern.split("/");
  const wild = segments.findIndex((segment) => /[*?[{\\]/.test(segment));
  return wild < 0 ? pattern : segments.slice(0, wild).join("/");
}
