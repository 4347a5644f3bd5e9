import { stripVTControlCharacters } from "node:util";
import { parse } from "yaml";
import {
  asDuration,
  asMessage,
  MAX_READ_MESSAGE_CHARS,
  MAX_TOKEN_CHARS,
  type Reported,
  type ReportParser,
  TOKEN_TOO_LONG,
} from "./process.ts";

const POINT = /^(not )?ok(?: +\d+)?(?: +-)?(?: +(.*))?$/s;
const MAX_DEPTH = 100;
const MAX_HELD = 300_000;
const MAX_HELD_CHARS = 16 * 2 ** 20;
const MAX_TITLE_CHARS = 4000;

interface Point extends Reported {
  indent: number;
  /** Its YAML block. */
  details: string;
}

/** Subtests come before their parent in Node's TAP, and inside its braces in vitest's. */
export class TapParser implements ReportParser {
  readonly #found: (process: Reported) => void;
  /** Points whose parent may still come. */
  #held: Point[] = [];
  /** What has been read meanwhile, which their strings keep alive. */
  #heldChars = 0;
  readonly #braced: Point[] = [];
  #last: Point | undefined;
  #blockIndent: number | undefined;
  #rest = "";
  #planned: number | undefined;
  #ran = 0;

  constructor(found: (process: Reported) => void) {
    this.#found = found;
  }

  write(text: string): void {
    this.#heldChars += text.length;
    // Only the new text is searched, or a long line would be read again for each piece of it.
    const lines = text.split("\n");
    lines[0] = this.#rest + lines[0];
    this.#rest = lines.pop() ?? "";
    if (this.#rest.length > MAX_TOKEN_CHARS) throw new Error(TOKEN_TOO_LONG);
    for (const line of lines)
      this.#read(stripVTControlCharacters(line).replaceAll("\u00a0", " ").trimEnd());
  }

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
    // Older producers explain a failure in comments.
    if (last?.status === "failed" && /^# (?!Subtest|(tests|pass|fail) +\d+$)/.test(text)) {
      if ((last.message ??= "").length < MAX_READ_MESSAGE_CHARS)
        last.message += `${text.slice(2)}\n`;
      return;
    }
    this.#settle();

    const point = POINT.exec(text);
    if (point) {
      // A title may end in a brace too, but an opening one follows a directive.
      const opens = text.endsWith(" {") && text.includes(" # ");
      const read = pointOf(!point[1], (point[2] ?? "").replace(/ ?\{$/, ""), indent);
      if (opens && this.#braced.length < MAX_DEPTH) this.#braced.push(read);
      else this.#last = pointOf(!point[1], point[2] ?? "", indent);
    } else if (text === "}") this.#last = this.#braced.pop();
    else if (indent === 0 && /^1\.\.\d+/.test(text))
      this.#planned = (this.#planned ?? 0) + parseInt(text.slice(3));
    else if (text.startsWith("Bail out!")) {
      this.#flush();
      throw new Error(text.slice(0, 200));
    }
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
      point.status === "failed" && children.every(({ status }) => status !== "failed");
    if (children.length === 0 || failsAlone) this.#held.push(point);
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

function pointOf(isOk: boolean, text: string, indent: number): Point {
  const mark = text.search(/(?<=^| )# *(skip|todo|time=)/i);
  const directive = mark < 0 ? "" : text.slice(mark);
  const skip = /^# *(?:skip|todo)\S*(.*)/i.exec(directive);
  return {
    path: "",
    title: (mark < 0 ? text : text.slice(0, mark)).replace(/\\([\\#])/g, "$1").trim(),
    status: skip ? "skipped" : isOk ? "passed" : "failed",
    durationMs: asDuration(/time=([\d.]+)ms/.exec(directive)?.[1], 1),
    message: skip?.[1]?.trim() || undefined,
    indent,
    details: "",
  };
}

function applyDetails(point: Point): void {
  const { details } = point;
  point.durationMs ??= asDuration(/^duration_ms: *([\d.]+)/m.exec(details)?.[1], 1);
  if (point.status !== "failed") return;
  const rest = details.replace(/^(duration_ms|type|failureType): .*\n/gm, "");
  point.message = asMessage(headlineOf(details) ?? point.message ?? "", rest);
}

function headlineOf(details: string): string | undefined {
  try {
    const { error, message } = parse(details, { schema: "failsafe", logLevel: "error" });
    return [error?.message, error, message].find((each) => typeof each === "string");
  } catch {
    // The block is still shown as text.
    return undefined;
  }
}
