import { MAIL_START } from "./patch-text.ts";
import { decode } from "./stream.ts";

/** A hunk is one `@@` section of a diff, with its context. */
export interface Hunk {
  heading: string;
  oldStart: number;
  oldCount: number;
  newStart: number;
  newCount: number;
  /** A line's text keeps its newline, if it has one. */
  lines: { mark: " " | "-" | "+"; text: string }[];
}

/** This is all that a diff says about one file. */
export interface FileDiff {
  /** This is empty for the missing side of an added or a deleted file. */
  oldPath: string;
  newPath: string;
  oldMode: number;
  newMode: number;
  oldId: string;
  newId: string;
  moved?: "rename" | "copy";
  similarity: number;
  isBinary: boolean;
  added: number;
  deleted: number;
  hunks: Hunk[];
  /** The file's lines passed a limit: they are counted, and left out. */
  cut: boolean;
}

/** These bound how much of a diff the parser keeps in memory. */
export interface PatchLimits {
  fileLines: number;
  lines: number;
  bytes: number;
}

const NO_LIMITS: PatchLimits = { fileLines: Infinity, lines: Infinity, bytes: Infinity };
const ESCAPES: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** Reads a path as git prints it: bare, or quoted as in C. */
export function unquote(record: string): string {
  if (!/^".*"$/s.test(record)) return decode(record);
  const bytes = record
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/gs, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
  return decode(bytes);
}

/** Takes a patch that git wrote, a record of `gitRecords` at a time. */
export class PatchParser {
  readonly files: FileDiff[] = [];
  readonly #limits: PatchLimits;
  #file: FileDiff | undefined;
  #oldLeft = 0;
  #newLeft = 0;
  #kept = { lines: 0, bytes: 0 };
  #keptBeforeFile = this.#kept;

  constructor(limits = NO_LIMITS) {
    this.#limits = limits;
  }

  push(line: string): void {
    // The next commit's message may quote a hunk or a header, which belongs to no file.
    if (MAIL_START.test(line)) this.#file = undefined;
    const file = this.#file;
    if (line.startsWith("diff --git ")) return this.#startFile(line.slice("diff --git ".length));
    if (!file) return;
    if (line.startsWith("\\")) {
      const last = file.hunks.at(-1)?.lines.at(-1);
      if (last) last.text = last.text.replace(/\n$/, "");
    } else if (line.startsWith("@@ ")) this.#startHunk(file, line);
    else if (this.#oldLeft > 0 || this.#newLeft > 0) this.#addLine(file, line);
    else readHeader(file, line);
  }

  #startFile(names: string): void {
    // The two names are equal unless later lines give them.
    const path = unquote(names.slice(0, (names.length - 1) / 2)).slice(2);
    this.#oldLeft = this.#newLeft = 0;
    this.#keptBeforeFile = { ...this.#kept };
    this.#file = {
      oldPath: path,
      newPath: path,
      oldMode: 0,
      newMode: 0,
      oldId: "",
      newId: "",
      similarity: 0,
      isBinary: false,
      added: 0,
      deleted: 0,
      hunks: [],
      cut: false,
    };
    this.files.push(this.#file);
  }

  #startHunk(file: FileDiff, line: string): void {
    const [, oldStart, oldCount = 1, newStart, newCount = 1, heading = ""] =
      /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@ ?(.*)/s.exec(line) ?? [];
    this.#oldLeft = Number(oldCount);
    this.#newLeft = Number(newCount);
    if (file.cut) return;
    file.hunks.push({
      heading: decode(heading),
      oldStart: Number(oldStart),
      oldCount: this.#oldLeft,
      newStart: Number(newStart),
      newCount: this.#newLeft,
      lines: [],
    });
  }

  #addLine(file: FileDiff, line: string): void {
    const mark = line[0] === "+" || line[0] === "-" ? line[0] : " ";
    if (mark !== "+") this.#oldLeft -= 1;
    if (mark !== "-") this.#newLeft -= 1;
    if (mark === "+") file.added += 1;
    if (mark === "-") file.deleted += 1;
    if (file.cut) return;

    const lines = (this.#kept.lines += 1);
    const bytes = (this.#kept.bytes += line.length);
    const limits = this.#limits;
    if (
      lines - this.#keptBeforeFile.lines > limits.fileLines ||
      lines > limits.lines ||
      bytes > limits.bytes
    ) {
      // One generated file must leave room for the rest.
      this.#kept = { ...this.#keptBeforeFile };
      Object.assign(file, { cut: true, hunks: [] });
    } else file.hunks.at(-1)?.lines.push({ mark, text: `${decode(line.slice(1))}\n` });
  }
}

const HEADER =
  /^(old mode|new mode|new file mode|deleted file mode|(?:rename|copy) (?:from|to)|similarity index|index|---|\+\+\+|Binary files|GIT binary) (.*)$/s;

function readHeader(file: FileDiff, line: string): void {
  const [, name = "", value = ""] = HEADER.exec(line) ?? [];
  const side = (): string =>
    value === "/dev/null" ? "" : unquote(value.replace(/\t$/, "")).slice(2);
  if (name === "old mode" || name === "deleted file mode") file.oldMode = parseInt(value, 8);
  if (name === "new mode" || name === "new file mode") file.newMode = parseInt(value, 8);
  if (name === "new file mode") file.oldPath = "";
  if (name === "deleted file mode") file.newPath = "";
  if (name === "---") file.oldPath = side();
  if (name === "+++") file.newPath = side();
  if (name.endsWith(" from")) file.oldPath = unquote(value);
  if (name.endsWith(" to")) {
    file.newPath = unquote(value);
    file.moved = name === "copy to" ? "copy" : "rename";
  }
  if (name === "similarity index") file.similarity = parseInt(value);
  if (name === "Binary files" || name === "GIT binary") file.isBinary = true;
  if (name === "index") {
    const [oldId = "", newId = "", mode] = value.split(/\.\.| /);
    Object.assign(file, { oldId, newId }, mode && { oldMode: parseInt(mode, 8) });
  }
}

export function parsePatch(patch: Buffer, limits?: PatchLimits): FileDiff[] {
  const parser = new PatchParser(limits);
  // One line at a time, since a patch may have millions.
  for (const [line] of patch.toString("latin1").matchAll(/(?<=^|\n)[^\n]*/g)) parser.push(line);
  return parser.files;
}
