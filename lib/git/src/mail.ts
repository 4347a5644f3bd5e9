// Carries a commit's message through mail whole. Text here has one character for each byte.
import { decode } from "./stream.ts";

/** Holds the exact message, as base64, where the mail's own text cannot. */
const MESSAGE_HEADER = "X-Commit-Message";
/** `git am` takes such a line of a message for the start of the diff, or of the next mail. */
const ENDS_MESSAGE = /^(?:---|diff -|Index: |From [\da-f]{40})/gm;
/** At the start of a body, `git am` takes such a line for a header. */
const REPLACES_HEADER = /^\s*(?:(?:From|Date|Subject):|\[PATCH\]|>From )/i;
const DIFFSTAT_END =
  /^ \d+ files? changed.*\n(?: (?:create|delete|rename|copy|mode|rewrite) .*\n)*\n(?=diff --git )/gm;
const SIGNATURE = /^-- \n\d+\.\d+.*\n*$(?!\n)/m;

/** A mail from `git format-patch`, cut where git joined it. */
export interface MailParts {
  headers: string;
  /** The message after its subject. */
  body: string;
  diff: string;
}

/** Makes a mail safe for `git am`, and adds the exact message if that or the subject alters it. */
export function protectMessage(mail: string, message: string): string {
  const [subject = "", ...paragraphs] = message.trim().split("\n\n");
  const body = paragraphs.join("\n\n");
  let left = body.match(ENDS_MESSAGE)?.length ?? 0;
  const startsLikeHeader = REPLACES_HEADER.test(body);
  const isPlainSubject = /^[^\s[]\S*( \S+)*$/.test(subject);
  // Git trims the end of each line, and blank lines before the body.
  const hasLooseSpace = /[ \t\r]$/m.test(body) || body.startsWith("\n");
  if (left === 0 && !startsLikeHeader && isPlainSubject && !hasLooseSpace) return mail;

  const { headers, rest } = cutHeaders(mail);
  const exact = Buffer.from(message)
    .toString("base64")
    .replace(/.{76}(?=.)/g, "$&\n ");
  // Git stops looking for headers in the body after the first block of them.
  const author = startsLikeHeader ? `${/^From: .*(\n .*)*/m.exec(headers)?.[0]}\n\n` : "";
  const indented = rest.replace(ENDS_MESSAGE, (line) => (left-- > 0 ? ` ${line}` : line));
  return `${headers}${MESSAGE_HEADER}: ${exact}\n\n${author}${indented}`;
}

/** Returns the message that `protectMessage` added, if it did. */
export function exactMessageOf(mail: string): string | undefined {
  const header = new RegExp(`^${MESSAGE_HEADER}:(.*(?:\n .*)*)`, "m");
  const encoded = header.exec(cutHeaders(mail).headers)?.[1];
  return encoded === undefined ? undefined : Buffer.from(encoded, "base64").toString();
}

/**
 * Cuts a mail at the `---` before its diffstat, where `git am` cuts at the first line that might
 * start a diff. Returns nothing for one that was sent as email, since there a `From:` in the body
 * and notes after a `---` are meant as git reads them.
 */
export function splitFormattedMail(mail: string): MailParts | undefined {
  const { headers, rest } = cutHeaders(mail);
  const isEmail =
    /^(Message-Id:|Content-Transfer-Encoding: (base64|quoted)|Content-Type: multipart)/im.test(
      headers,
    );
  if (isEmail) return undefined;
  const stat = [...rest.matchAll(DIFFSTAT_END)].at(-1);
  if (!stat) {
    const isEmptyCommit = !/^(diff -|--- .*\n\+\+\+ |Index: )/m.test(rest);
    return isEmptyCommit ? { headers, body: rest.replace(SIGNATURE, ""), diff: "" } : undefined;
  }
  const cut = `\n${rest}`.lastIndexOf("\n---\n", stat.index);
  if (cut < 0) return undefined;
  return { headers, body: rest.slice(0, cut), diff: rest.slice(stat.index + stat[0].length) };
}

/** Reads a mail's body in the character set that its headers name. */
export function decodeBody({ headers, body }: MailParts): string {
  const charset = /^Content-Type:.*charset="?([\w-]+)/im.exec(headers)?.[1];
  try {
    return charset
      ? new TextDecoder(charset, { fatal: true }).decode(Buffer.from(body, "latin1"))
      : decode(body);
  } catch {
    return decode(body);
  }
}

/** A cover letter is number 0 of its series. */
export function isCoverLetter(mail: string): boolean {
  return /^Subject: \[[^\]]*\b0+\/\d+\]/im.test(cutHeaders(mail).headers);
}

/** Takes off what `git format-patch` puts before a subject, and nothing else. */
export function withoutPatchPrefix(subject: string): string {
  return subject.replace(/^\[[^\]]*PATCH[^\]]*\]\s*/, "");
}

function cutHeaders(mail: string): { headers: string; rest: string } {
  const end = mail.indexOf("\n\n");
  return end < 0
    ? { headers: mail, rest: "" }
    : { headers: mail.slice(0, end + 1), rest: mail.slice(end + 2) };
}
