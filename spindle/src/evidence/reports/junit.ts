import { SAXParser } from "sax";
import { Excerpt } from "./excerpt.ts";
import { type Attributes, TestCase } from "./junit-case.ts";
import {
  MAX_TOKEN_CHARS,
  type ReportedTest,
  type ReportParser,
  TOKEN_TOO_LONG,
} from "./reported-test.ts";
import type { Repeat, Tries } from "./tries.ts";

const MAX_DEPTH = 100;

export function junitParser(tries: Tries): ReportParser {
  // A failure's message is an attribute, and may hold a long diff.
  const parser = new SAXParser(true, { maxBufferLength: MAX_TOKEN_CHARS });
  const suites: string[] = [];
  let depth = 0;
  let root: Attributes | undefined;
  let open: { test: TestCase; depth: number } | undefined;
  let note: { headline: string; text: Excerpt; depth: number } | undefined;
  let previous: (ReportedTest & { isError: boolean }) | undefined;

  const finish = (test: TestCase): void => {
    const { result, isError } = test;
    // pytest lists a failed test again if its teardown fails too, and Jest a file that does not load.
    const isEcho =
      previous?.status === "failed" &&
      result.status === "failed" &&
      previous.isError !== isError &&
      previous.title === result.title &&
      previous.path === result.path;
    previous = { ...result, isError };
    if (!isEcho) tries.add(result, repeatOf(test, [root?.name, suites.at(-1)]));
  };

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
    root ??= given;
    if (tag === "testsuite") suites.push(given.name ?? "");
    else if (tag === "testcase") open = { test: new TestCase(given, suites), depth };
    else if (open && tag === "property" && given.name === "id") open.test.id = given.value;
    else if (open ? depth === open.depth + 1 : tag === "error" || tag === "failure") {
      // A suite that could not start may have an error of its own, and no test.
      open ??= { test: new TestCase({ name: suites.at(-1) }, suites), depth };
      note = { headline: given.message ?? "", text: new Excerpt(), depth };
    }
  };
  parser.ontext = parser.oncdata = (text) => note?.text.add(text);
  parser.onclosetag = (tag) => {
    if (note?.depth === depth) {
      open?.test.note(tag, note.headline, note.text.text);
      note = undefined;
    }
    if (open?.depth === depth) {
      finish(open.test);
      open = undefined;
    }
    if (tag === "testsuite") {
      suites.pop();
      tries.flush();
    }
    depth -= 1;
  };
  return {
    write: (text) => void parser.write(text),
    end() {
      if (depth > 0 || !root) throw new Error("it breaks off before its end");
      parser.close();
    },
  };
}

/** Go and pytest give each test its own name. pytest-rerunfailures leaves a failed try empty. */
function repeatOf({ isGo }: TestCase, suiteNames: (string | undefined)[]): Repeat {
  if (suiteNames.some((name) => name === "pytest" || name === "pytest tests")) return "retry";
  return isGo ? "try" : "namesake";
}
