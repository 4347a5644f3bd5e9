// Reads a CODEOWNERS file, and finds who owns a pull's files.
import { isUtf8 } from "node:buffer";
import { setImmediate } from "node:timers/promises";
import { isValidDid, isValidHandle } from "@atproto/syntax";
import { compilePattern, matcherOf, type OwnerPattern } from "./owner-patterns.ts";

/** The first of these that exists is the only one read. */
export const CODEOWNERS_PATHS = [".tangled/", "", ".github/", "docs/"].map(
  (folder) => `${folder}CODEOWNERS`,
);
export const MAX_CODEOWNERS_BYTES = 1024 * 1024;
const MAX_PATTERN_CHARS = 1024;
const MAX_PATH_CHARS = 4096;
const MAX_QUOTED_CHARS = 80;
const TURN_MS = 10;

/** One line of the file. With no owners, it takes its files from those of earlier lines. */
export interface OwnerRule {
  line: number;
  pattern: OwnerPattern;
  /** Each is a DID, or a handle in lower case with no `@`. */
  owners: string[];
}

/** Something in the file that cannot be used. It has no line if it is about the whole file. */
export interface OwnerFault {
  line?: number;
  message: string;
}

export function parseCodeOwners(bytes: Uint8Array): { rules: OwnerRule[]; faults: OwnerFault[] } {
  const rules: OwnerRule[] = [];
  const faults: OwnerFault[] = [];
  const text = decode(bytes);
  if (text.includes("\0")) return { rules, faults: [{ message: "It is not a text file." }] };
  for (const [index, content] of text.split(/\r*\n|\r/).entries()) {
    const line = index + 1;
    const words = content.match(/(?:\\.?|[^\s\\])+/gsu) ?? [];
    const comment = words.findIndex((word) => word.startsWith("#"));
    const [pattern, ...named] = comment < 0 ? words : words.slice(0, comment);
    if (pattern === undefined) continue;
    const fault = patternFault(pattern) ?? named.map(wordFault).find(Boolean);
    if (fault) {
      faults.push({ line, message: `${fault} The line is skipped.` });
      continue;
    }
    const owners = named.flatMap((word) => ownerOf(word) ?? []);
    const foreign = named.find((word) => !ownerOf(word));
    const isSkipped = foreign !== undefined && owners.length === 0;
    if (foreign !== undefined) {
      const outcome = isSkipped
        ? "The line is skipped."
        : "The line's handles and DIDs still count.";
      const message = `${quote(foreign)} is not a handle, such as @alice.example.com, or a DID. ${outcome}`;
      faults.push({ line, message });
    }
    if (!isSkipped) rules.push({ line, pattern: compilePattern(pattern), owners });
  }
  return { rules, faults };
}

/** PowerShell's `>` writes UTF-16, and older Windows editors write their code page. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xfe && second === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  return new TextDecoder(isUtf8(bytes) ? "utf-8" : "windows-1252").decode(bytes);
}

function patternFault(pattern: string): string | undefined {
  const bare = pattern.replace(/\\./gsu, "_");
  if (pattern.length > MAX_PATTERN_CHARS)
    return `A pattern has at most ${MAX_PATTERN_CHARS} characters.`;
  if (bare.startsWith("!"))
    return "A pattern cannot be negated with !. To leave files unowned, give their pattern no owners.";
  if (/[[\]]/.test(bare))
    return "Ranges and sections in [ ] do not work. Write \\[ and \\] for brackets in a name.";
  if (/\\([\p{L}\p{N}/]|$)/u.test(pattern.replaceAll("\\\\", "_")))
    return "Folders are separated by /, not by \\.";
  if (/(^|\/)\.\.?(\/|$)|^\/+$/.test(bare))
    return `${quote(pattern)} matches no file. Write a path from the root as /docs/, and every file as *.`;
  if (/^(@[^/]*|did:.*)$/.test(pattern) && ownerOf(pattern))
    return `A pattern must come before ${quote(pattern)}.`;
  return undefined;
}

/** Another forge's user, team or email address does not spoil its line, so one file can serve both. */
function wordFault(word: string): string | undefined {
  if (ownerOf(word) || /^(@[\w./-]+|[\w.+-]+@[\w.-]+)$/.test(word)) return undefined;
  return `${quote(word)} is not an owner. Write @HANDLE or a DID, with spaces between owners, and \\ before a space in a pattern.`;
}

function ownerOf(word: string): string | undefined {
  const name = word.replace(/^@/, "");
  if (isValidDid(name)) return name;
  return name !== word && isValidHandle(name) ? name.toLowerCase() : undefined;
}

function quote(word: string): string {
  return JSON.stringify(
    word.length > MAX_QUOTED_CHARS ? `${word.slice(0, MAX_QUOTED_CHARS)}…` : word,
  );
}

/** Gives the last rule that matches each path, once. It lets other work run, and ends if `signal` aborts. */
export async function decidingRules(
  rules: OwnerRule[],
  paths: string[],
  signal?: AbortSignal,
): Promise<OwnerRule[]> {
  const deciding = new Set<OwnerRule>();
  const lastFirst = rules.toReversed();
  let turnEnds = performance.now() + TURN_MS;
  for (const path of new Set(paths)) {
    const matches = matcherOf(path.slice(0, MAX_PATH_CHARS));
    for (const rule of lastFirst) {
      if (performance.now() > turnEnds) {
        await setImmediate(undefined, { signal });
        turnEnds = performance.now() + TURN_MS;
      }
      if (!matches(rule.pattern)) continue;
      deciding.add(rule);
      break;
    }
  }
  return [...deciding];
}
