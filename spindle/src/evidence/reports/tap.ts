import { stripVTControlCharacters } from "node:util";
import { parse } from "yaml";
import { Excerpt } from "./excerpt.ts";
import { lineReader } from "./lines.ts";
import {
  asDuration,
  asMessage,
  MAX_READ_MESSAGE_CHARS,
  type ReportedTest,
  type ReportParser,
} from "./reported-test.ts";

const POINT = /^(not )?ok(?: +(\d+))?( +-)?(?: +(.*))?$/s;
const MAX_DEPTH = 100;
const MAX_HELD = 300_000;
const MAX_HELD_CHARS = 16 * 2 ** 20;
const MAX_TITLE_CHARS = 4000;

interface Point extends ReportedTest {
  indent: number;
  /** This is its YAML block. */
  details: string;
  /** These are the comments that came before it, if it failed. */
  comments?: string;
}

/** Subtests come before their parent in Node's TAP, and inside its braces in vitest's. */
export class TapParser implements ReportParser {
  readonly #found: (test: ReportedTest) => void;
  /** The parent of these points may still come. */
  #held: Point[] = [];
  /** This counts what has been read meanwhile, which the held points' strings keep alive. */
  #heldChars = 0;
  readonly #braced: Point[] = [];
  #last: Point | undefined;
  #blockIndent: number | undefined;
  #hasVersion = false;
  /** These are the comments since the last point, and the last of them. */
  #comments = new Excerpt();
  #heading = "";
  #planned: number | undefined;
  #ran = 0;

  constructor(found: (test: ReportedTest) => void) {
    this.#found = found;
  }

  write(text: string): void {
    this.#heldChars += text.length;
    this.#readLines(text);
  }

  readonly #readLines = lineReader((line) =>
    this.#read(stripVTControlCharacters(line).replaceAll("\u00a0", " ").trimEnd()),
  );

  end(): void {
    this.write("\n");
    this.#settle();
    const isEmpty = this.#ran + this.#held.length === 0;
    this.#flush();
    if (this.#planned === undefined)
      throw new Error(
        isEmpty ? "it is neither JUnit XML nor TAP" : "it breaks off before its plan",
      );
    if (this.#planned !== this.#ran)
      throw new Error(`it plans ${this.#planned} tests, and has ${this.#ran}`);
  }

  #read(line: string): void {
    const text = line.trimStart();
    const indent = line.length - text.length;
    const last = this.#last;
    if (last && this.#blockIndent !== undefined && (indent >= this.#blockIndent || !text)) {
      if (text === "..." && indent === this.#blockIndent) this.#blockIndent = undefined;
      else if (last.details.length < MAX_READ_MESSAGE_CHARS)
        last.details += `${line.slice(this.#blockIndent)}\n`;
      return;
    }
    this.#blockIndent = undefined;
    if (last && text === "---" && indent > last.indent) return void (this.#blockIndent = indent);
    const point = POINT.exec(text);
    const explanation = last && !point ? explanationOf(last, line, indent) : undefined;
    if (last && explanation !== undefined) {
      if ((last.message ??= "").length < MAX_READ_MESSAGE_CHARS) last.message += `${explanation}\n`;
      return;
    }
    this.#settle();

    if (point) {
      // A title may end in a brace too, but an opening one follows a directive.
      const opens = text.endsWith(" {") && text.includes(" # ") && this.#braced.length < MAX_DEPTH;
      const [, not, number, dash, rest = ""] = point;
      const read = pointOf(!not, opens ? rest.replace(/ ?\{$/, "") : rest, indent);
      if (!dash) this.#applyDialect(read);
      read.title ||= number ? `test ${number}` : "";
      if (not) read.comments = this.#comments.text;
      this.#comments = new Excerpt();
      if (opens) this.#braced.push(read);
      else this.#last = read;
    } else if (/^#(?! Subtest)/.test(text)) {
      this.#comments.add(`${text.slice(2)}\n`);
      this.#heading = text.slice(2, MAX_TITLE_CHARS);
    } else if (text.startsWith("TAP version ")) {
      this.#hasVersion = true;
    } else if (text === "}") this.#last = this.#braced.pop();
    else if (indent === 0 && /^1\.\.\d+/.test(text))
      this.#planned = (this.#planned ?? 0) + parseInt(text.slice(3));
    else if (text.startsWith("Bail out!")) {
      this.#flush();
      throw new Error(text.slice(0, 200));
    }
  }

  /** Reads the points of the producers that put no dash before a title. */
  #applyDialect(point: Point): void {
    // tape's points are assertions, under a comment that names their test.
    if (this.#hasVersion && this.#planned === undefined) return void (point.path = this.#heading);
    // Bats plans first, and writes the time into the title.
    const [, title, ms] = /^(.*) in (\d+)ms$/s.exec(point.title) ?? [];
    if (this.#planned !== undefined && title)
      [point.title, point.durationMs] = [title, asDuration(ms, 1)];
  }

  /** A point is whole once the line after its details has come. */
  #settle(): void {
    const point = this.#last;
    if (!point) return;
    this.#last = undefined;
    applyDetails(point);
    const children = this.#held.splice(
      this.#held.findLastIndex((each) => each.indent <= point.indent) + 1,
    );
    for (const child of children) {
      child.title = `${point.title} > ${child.title}`.slice(0, MAX_TITLE_CHARS);
      child.indent = point.indent;
      this.#held.push(child);
    }
    // A parent has a result of its own only where its subtests do not explain its failure.
    const failsAlone =
      point.status === "failed" &&
      (children.every(({ status }) => status !== "failed") ||
        /^failureType: '(?!subtestsFailed|cancelledByParent)/m.test(point.details));
    const isEmptySuite = point.status === "passed" && /^type: 'suite'$/m.test(point.details);
    if ((children.length === 0 && !isEmptySuite) || failsAlone) this.#held.push(point);
    if (point.indent === 0) this.#ran += 1;
    const isFull = this.#held.length > MAX_HELD || this.#heldChars > MAX_HELD_CHARS;
    if (point.indent === 0 || isFull) this.#flush();
  }

  #flush(): void {
    this.#heldChars = 0;
    for (const { path, title, status, durationMs, message } of this.#held.splice(0))
      this.#found({ path, title, status, durationMs, message });
  }
}

/** Without a YAML block, a failure is explained in comments, or by Mocha in indented lines. */
function explanationOf(failed: Point, line: string, indent: number): string | undefined {
  if (failed.status !== "failed" || failed.details) return undefined;
  const text = line.slice(indent);
  if (text.startsWith("#"))
    return /^# (Subtest|(tests|pass|fail) +\d+$)/.test(text) ? undefined : text.slice(2);
  if (!text) return failed.message === undefined ? undefined : "";
  const isIndented = indent > failed.indent && !/^1\.\.\d|^Bail out!/.test(text);
  return isIndented ? line.slice(Math.min(indent, failed.indent + 2)) : undefined;
}

function pointOf(isOk: boolean, text: string, indent: number): Point {
  const mark = text.search(/(?<=^| )# *(skip|todo|time=)/i);
  const directive = mark < 0 ? "" : text.slice(mark);
  const skip = /^# *(?:skip|todo)\S*(.*)/i.exec(directive);
  return {
    path: "",
    title: (mark < 0 ? text : text.slice(0, mark)).replace(/\\([\\#])/g, "$1").trim(),
    status: skip ? "skipped" : isOk ? "passed" : "failed",
    durationMs: asDuration(/time=([\d.]+)ms/.exec(directive)?.[1], 1),
    message: skip?.[1]?.trim().replace(/^-$/, "") || undefined,
    indent,
    details: "",
  };
}

function applyDetails(point: Point): void {
  // tape and AVA indent a block further than its dashes.
  const details = point.details.startsWith("  ")
    ? point.details.replace(/^ {2}/gm, "")
    : point.details;
  point.durationMs ??= asDuration(/^duration_ms: *([\d.]+)/m.exec(details)?.[1], 1);
  if (point.status !== "failed") return;
  const rest = details.replace(/^(duration_ms|type|failureType): .*\n/gm, "");
  // Node passes on in comments what a file printed before it crashed.
  const printed = /^exitCode: /m.test(details) ? `\n${point.comments ?? ""}` : "";
  point.message = asMessage(headlineOf(details) ?? point.message ?? "", rest + printed);
}

function headlineOf(details: string): string | undefined {
  try {
    // vitest starts the block again for each further error.
    const { error, message } = parse(details.split("\n---\n")[0] ?? "", {
      schema: "failsafe",
      logLevel: "error",
    });
    return [error?.message, error, message].find((each) => typeof each === "string");
  } catch {
    // The block is still shown as text.
    return undefined;
  }
}
