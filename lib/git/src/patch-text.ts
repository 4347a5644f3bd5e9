// Patches as people bring them. Text here has one character for each byte, so any encoding survives.
import { splitFormattedMail, withoutPatchPrefix } from "./mail.ts";
import { decode } from "./stream.ts";

export const MAIL_START = /^From [\da-f]{40,64} Mon Sep 17 00:00:00 2001\r?$/m;
const HUNK_START = /^@@ -\d+(?:,(\d+))? \+\d+(?:,(\d+))? @@/;
const BINARY_LINE = /^[A-Za-z][\w!#$%&()*+;<=>?@^`{|}~-]+$/;
const ENCODED_WORD = /=\?([\w-]+)\?([bq])\?([^?]*)\?=(?:\s+(?==\?))?/gi;

/** These patterns match git's own lines after what copying may do to every line. */
const MANGLED: [RegExp, string][] = [
  [/^\p{Cc}\[[\d;]*m(diff|From|commit) /u, "has colour codes; make the patch with --no-color"],
  [/^(diff --git |From [\da-f]{40} )[^\r]*\r[^]/, "runs on, because its lines end in CR alone"],
  [
    /^(diff --git|From [\da-f]{40}|index) .* {2}$/,
    "is padded with spaces, as by a terminal; upload the file",
  ],
  [
    /^(diff|@@|From:?|Subject:)\xc2\xa0/,
    "has no-break spaces, as from a web page; upload the file",
  ],
];

/** Undoes the CRLF that a browser's form gives every line. Git's own lines never end so. */
export function restoreLineEnds(patch: string): string {
  // An editor may have changed only some lines, which shows in a mail's headers.
  const hasMixedHeaders = /^From [\da-f]{40}.*(\n(From|Date|Subject): .*){0,3}\r\n/.test(patch);
  return hasMixedHeaders || /^(?:diff --git |--- a\/|@@ -\d)[^\r\n]+(\r?)\n/m.exec(patch)?.[1]
    ? patch.replaceAll("\r\n", "\n")
    : patch;
}

/** Returns the mails of a `git format-patch` series. It returns nothing for a plain diff. */
export function splitSeries(patch: string): string[] | undefined {
  const lines = patch.trimStart().split("\n", 100);
  const block = lines.slice(0, Math.max(10, lines.indexOf("")));
  const headers = block.filter((line) => /^(From|Date|Subject): /.test(line));
  const isGitShowOutput = /^commit [\da-f]{7}/.test(lines[0] ?? "");
  if (isGitShowOutput || (!MAIL_START.test(lines[0] ?? "") && headers.length < 2)) return undefined;
  return patch
    .trimStart()
    .split(MAIL_START)
    .map((mail) => mail.replace(/^\n+/, ""))
    .filter(Boolean);
}

/** Mends what pasting does to a patch. */
export function tidyPatch(bytes: Buffer): string {
  const text = restoreLineEnds(bytes.toString("latin1").replace(/^\xef\xbb\xbf/, ""));
  const whole = text.endsWith("\n") ? text : `${text}\n`;
  // Binary data ends with an empty line, which a paste may have lost.
  const isInBinary = /^GIT binary patch$/m.test(
    whole.slice(whole.lastIndexOf("\ndiff --git ") + 1),
  );
  return isInBinary && BINARY_LINE.test(whole.split("\n").at(-2) ?? "") ? `${whole}\n` : whole;
}

/** Says why git cannot read a tidied patch, with the line. It returns nothing if it looks whole. */
export function findDamage(patch: string): string | undefined {
  // Git decodes these itself, and only then has lines to count.
  if (/^Content-Transfer-Encoding: (base64|quoted-printable)$/im.test(patch)) return undefined;
  const lines = withBlankMessages(patch).split("\n").slice(0, -1);
  let hasFile = false;
  let isInFile = false;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const [, how] = MANGLED.find(([pattern]) => pattern.test(line)) ?? [];
    if (how) return `line ${at + 1} ${how}`;
    if (MAIL_START.test(line)) isInFile = false;
    if (
      line.startsWith("diff --git ") ||
      (line.startsWith("+++ ") && lines[at - 1]?.startsWith("--- "))
    )
      hasFile = isInFile = true;
    if (!isInFile) continue;
    if (/^Binary files .* differ$/.test(line))
      return `line ${at + 1} names a binary file without its data; make the patch with --binary`;
    if (!line.startsWith("@@ ")) continue;
    const hunk = readHunk(lines, at);
    if (typeof hunk === "string") return hunk;
    at = hunk;
  }
  return hasFile ? undefined : "it has no diff; use the output of git diff or git format-patch";
}

/** A message may quote a piece of a diff, which is no damage. Every line keeps its number. */
function withBlankMessages(patch: string): string {
  const blank = (mail: string): string => {
    const { headers, body, diff } = splitFormattedMail(mail) ?? {};
    if (!headers || !body || !diff) return mail;
    return `${headers}\n${body.replace(/[^\n]/g, "")}${mail.slice(headers.length + 1 + body.length)}`;
  };
  const mails = patch.split(new RegExp(`(?=${MAIL_START.source})`, "m"));
  return mails.map((mail) => (MAIL_START.test(mail) ? blank(mail) : mail)).join("");
}

/** Returns the index of the hunk's last line, or what is wrong with it. */
function readHunk(lines: string[], start: number): number | string {
  const [header, oldCount = 1, newCount = 1] = HUNK_START.exec(lines[start] ?? "") ?? [];
  if (!header) return `line ${start + 1} is not a hunk's header`;
  const hunk = `the hunk that starts at line ${start + 1}`;
  let [oldLeft, newLeft, at] = [Number(oldCount), Number(newCount), start];
  while (oldLeft > 0 || newLeft > 0) {
    const line = lines[++at];
    if (line === undefined) return `it ends at line ${at}, inside ${hunk}`;
    // Editors strip the space of an empty context line, and git accepts that.
    const mark = line[0] ?? " ";
    if (mark === " " || mark === "-") oldLeft -= 1;
    if (mark === " " || mark === "+") newLeft -= 1;
    if (!" -+\\".includes(mark) || oldLeft < 0 || newLeft < 0)
      return `line ${at + 1} does not fit ${hunk}; a line may have been wrapped or lost`;
  }
  // Git would drop such a line without a word.
  const next = lines[at + 1] ?? "";
  return /^[+-]/.test(next) && !/^(-- ?\r?$|--- )/.test(next)
    ? `line ${at + 2} is past the end of ${hunk}`
    : at;
}

/** Returns the subject and text of a series' first mail, which may be its cover letter. */
export function describeSeries(patch: string): { title: string; body: string } | undefined {
  const mail = splitSeries(patch)?.find((each) => !each.includes("*** SUBJECT HERE ***"));
  if (!mail) return undefined;
  const [headers = ""] = mail.split("\n\n", 1);
  const subject = /^Subject: (.*)$/im.exec(headers.replace(/\n[ \t]+/g, " "))?.[1] ?? "";
  const [body = ""] = mail
    .slice(headers.length)
    .split(/^(?:---$|-- ?$|diff --git |\S.* \(\d+\):$)/m, 1);
  const parts = splitFormattedMail(mail);
  return {
    title: withoutPatchPrefix(decodeWords(decode(subject))),
    body: decode(parts?.diff ? parts.body : body).trim(),
  };
}

/** Reads RFC 2047's encoded words. */
export function decodeWords(header: string): string {
  return header.replace(ENCODED_WORD, (word, charset: string, kind: string, text: string) => {
    const quoted = text
      .replaceAll("_", " ")
      .replace(/=([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    const bytes = /b/i.test(kind) ? Buffer.from(text, "base64") : Buffer.from(quoted, "latin1");
    try {
      return new TextDecoder(charset).decode(bytes);
    } catch {
      return word;
    }
  });
}

/** Gives each file of a `diff -u` the line that starts one in git's diffs. */
export function withGitHeaders(patch: string): string {
  if (/^diff --git /m.test(patch)) return patch;
  return patch.replace(
    /^--- ([^\t\n]+).*\n\+\+\+ ([^\t\n]+).*\n(?=@@ )/gm,
    (_, from: string, to: string) => {
      const side = (prefix: string, path: string): string =>
        path === "/dev/null" ? path : path.replace(/^([^/]*\/)?/, prefix);
      return `diff --git a/x b/x\n--- ${side("a/", from)}\n+++ ${side("b/", to)}\n`;
    },
  );
}

/** Gives back the carriage returns that a text area takes from the lines of CRLF files. */
export function withCarriageReturns(diff: string, isCrlf: (section: string) => boolean): string {
  const mend = (section: string): string => {
    const lines = section.split("\n");
    for (let at = 0; at < lines.length; at++) {
      const end = lines[at]?.startsWith("@@ ") ? readHunk(lines, at) : undefined;
      if (typeof end !== "number") continue;
      while (at < end) {
        const line = lines[++at] || " ";
        const hasNoEnd = line.startsWith("\\") || lines[at + 1]?.startsWith("\\");
        if (!hasNoEnd && !line.endsWith("\r")) lines[at] = `${line}\r`;
      }
    }
    return lines.join("\n");
  };
  return diff
    .split(/^(?=diff --git |--- .*\n\+\+\+ .*\n@@ )/m)
    .map((section) => (isCrlf(section) ? mend(section) : section))
    .join("");
}

/** Reads the `From:` that `git format-patch` writes. Git garbles a name that is long or has an `@`. */
export function readSender(headers: string): { name: string; email: string } | undefined {
  const unfolded = headers.replace(/\n[ \t]+/g, " ");
  const [, name, email = ""] = /^From: (.*\S) <([^<>]*)>$/m.exec(unfolded) ?? [];
  if (!name) return undefined;
  const unquoted = /^"(.*)"$/.exec(name)?.[1]?.replace(/\\(.)/g, "$1");
  return { name: decodeWords(decode(unquoted ?? name)), email: decode(email) };
}
