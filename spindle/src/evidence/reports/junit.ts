import { SAXParser } from "sax";
import {
  asDuration,
  asMessage,
  MAX_READ_MESSAGE_CHARS,
  MAX_TOKEN_CHARS,
  type Reported,
  type ReportParser,
  TOKEN_TOO_LONG,
} from "./process.ts";

const MAX_DEPTH = 100;
const FAILURES = ["failure", "error"];
/** Maven's word for a failure that a second try made good. */
const RETRIES = ["flakyFailure", "flakyError"];

type Attributes = Record<string, string | undefined>;

export function junitParser(found: (process: Reported) => void): ReportParser {
  // A failure's message is an attribute, and may hold a long diff.
  const parser = new SAXParser(true, { maxBufferLength: MAX_TOKEN_CHARS });
  const suites: string[] = [];
  let depth = 0;
  let hasRoot = false;
  let test: Reported | undefined;
  let previous: Reported | undefined;
  let note: { tag: string; headline: string; detail: string } | undefined;
  let isError = false;

  parser.onerror = (error) => {
    // XML forbids a reference to a control character, but runners write colour codes so.
    if (error.message.startsWith("Invalid character entity")) return void parser.resume();
    if (error.message.startsWith("Max buffer length")) throw new Error(TOKEN_TOO_LONG);
    throw new Error(`line ${parser.line + 1}: ${error.message.split("\n")[0]}`);
  };
  parser.onopentag = ({ name: tag, attributes }) => {
    const given = attributes as Attributes;
    if (++depth > MAX_DEPTH) throw new Error(`elements are nested more than ${MAX_DEPTH} deep`);
    if (depth === 1 && !/^testsuites?$/.test(tag))
      throw new Error(`its root is <${tag.slice(0, 40)}>, where JUnit XML has <testsuites>`);
    hasRoot = true;
    if (tag === "testsuite") suites.push(given.name ?? "");
    else if (tag === "testcase") test = testOf(given, suites);
    else if (test && tag === "property" && given.name === "id") test.id = given.value;
    else if (test && [...FAILURES, ...RETRIES, "skipped"].includes(tag))
      note = { tag, headline: given.message ?? "", detail: "" };
  };
  parser.ontext = parser.oncdata = (text) => {
    if (note && note.detail.length < MAX_READ_MESSAGE_CHARS) note.detail += text;
  };
  parser.onclosetag = (tag) => {
    depth -= 1;
    if (tag === "testsuite") suites.pop();
    else if (test && note?.tag === tag) {
      applyNote(test, tag, note.headline, note.detail);
      isError = tag === "error";
      note = undefined;
    } else if (test && tag === "testcase") {
      // pytest lists a failed test again if its teardown fails too.
      const isEcho =
        isError &&
        previous?.status === "failed" &&
        previous.title === test.title &&
        previous.path === test.path;
      if (!isEcho) found(test);
      [previous, test, isError] = [test, undefined, false];
    }
  };
  return {
    write: (text) => void parser.write(text),
    end() {
      if (depth > 0 || !hasRoot) throw new Error("it breaks off before its end");
      parser.close();
    },
  };
}

function testOf({ name = "", classname, file, time }: Attributes, suites: string[]): Reported {
  // Node's runner says "test" where it has no class.
  const group = classname && classname !== "test" ? classname : suites.join(" > ");
  const isGrouped = file && group && group !== file && !name.startsWith(`${group} `);
  return {
    path: file || group,
    title: isGrouped ? `${group} > ${name}` : name,
    status: "passed",
    durationMs: asDuration(time, 1000),
  };
}

function applyNote(test: Reported, tag: string, headline: string, detail: string): void {
  if (tag === "skipped") {
    // Node's runner gives a to-do test both a skip and a failure.
    test.status = "skipped";
    test.message = (headline !== "true" && headline) || undefined;
  } else if (test.status !== "skipped") {
    if (RETRIES.includes(tag)) test.wasRetried = true;
    else test.status = "failed";
    test.message ??= asMessage(headline, detail)?.replace(/&#(27|x1b);/gi, "\x1b");
  }
}
