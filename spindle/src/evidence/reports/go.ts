// The events that `go test -json` prints, one on a line.
import { Excerpt } from "./excerpt.ts";
import { lineReader } from "./lines.ts";
import type { TestStatus } from "@skein/forge/ci/test-status";
import { asDuration, type ReportedTest, type ReportParser } from "./reported-test.ts";
import type { Tries } from "./tries.ts";

/** These limit the tests that have begun and not ended, and packages that did not build. */
const MAX_OPEN = 100_000;
const MAX_OPEN_CHARS = 64 * 2 ** 20;

const ENDINGS = new Map<string, TestStatus>([
  ["pass", "passed"],
  ["fail", "failed"],
  ["skip", "skipped"],
]);

/** With standard error in the same file, downloads come first. */
export function isGoJson(start: string): boolean {
  return /^(\{"(Time|Action|ImportPath|Package|Test|Output)": ?"|go: )/.test(start);
}

/** The lines that only say whose turn it is would hide what a test printed. */
export function withoutGoFrames(output: string): string {
  return output.replace(/^=== (RUN|PAUSE|CONT|NAME) .*\n?/gm, "");
}

interface Package {
  /** The package's own output is under the empty name. */
  open: Map<string, Excerpt>;
  hasFailure: boolean;
}

export class GoParser implements ReportParser {
  readonly #tries: Tries;
  readonly #packages = new Map<string, Package>();
  readonly #builds = new Map<string, Excerpt>();
  #hasEvents = false;
  #openCount = 0;
  #openChars = 0;

  constructor(tries: Tries) {
    this.#tries = tries;
  }

  readonly write = lineReader((line) => this.#read(line));

  end(): void {
    this.write("\n");
    if (!this.#hasEvents) throw new Error("it has no events of `go test -json`");
    const cut = [...this.#packages.keys()];
    for (const path of cut) this.#endTests(path, "unfinished");
    if (cut.length > 0) throw new Error("it breaks off before its end");
  }

  #read(line: string): void {
    const event = eventOf(line);
    if (!event) return;
    this.#hasEvents = true;
    const { Action: action, Package: path = "", Test: title = "", Output: output = "" } = event;
    if (action === "build-output")
      return this.#append(this.#builds, event.ImportPath ?? "", output);
    if (!path || action === "build-fail") return;
    const home = this.#packages.get(path) ?? { open: new Map(), hasFailure: false };
    this.#packages.set(path, home);
    if (home.open.size === 0) this.#append(home.open, "", "");
    const status = ENDINGS.get(action ?? "");
    // Output that follows a test's end is the package's.
    if (!status)
      return this.#append(home.open, action === "run" || home.open.has(title) ? title : "", output);
    const durationMs = asDuration(event.Elapsed, 1000);
    if (title) return this.#endTest(home, { path, title, status, durationMs });

    // A test that a panic or a timeout stopped has no ending of its own.
    this.#endTests(path, status);
    const build = this.#builds.get(event.FailedBuild ?? "")?.text ?? "";
    const message = build + this.#take(home, "");
    this.#packages.delete(path);
    if (status === "failed" && !home.hasFailure)
      this.#tries.add({ path, title: "TestMain", status, message, hasOutput: true }, "try");
  }

  #append(texts: Map<string, Excerpt>, name: string, output: string): void {
    const excerpt = texts.get(name) ?? new Excerpt();
    if (!texts.has(name)) {
      this.#openCount += 1;
      this.#openChars += name.length;
      texts.set(name, excerpt);
    }
    this.#openChars -= excerpt.length;
    excerpt.add(withoutGoFrames(output));
    this.#openChars += excerpt.length;
    if (this.#openCount > MAX_OPEN || this.#openChars > MAX_OPEN_CHARS)
      throw new Error(`it has more than ${MAX_OPEN} tests or 64 Mi characters under way at once`);
  }

  #take({ open }: Package, title: string): string {
    const excerpt = open.get(title);
    if (!excerpt) return "";
    open.delete(title);
    this.#openCount -= 1;
    this.#openChars -= title.length + excerpt.length;
    return excerpt.text;
  }

  #endTests(path: string, status: TestStatus): void {
    const home = this.#packages.get(path);
    for (const title of home?.open.keys() ?? [])
      if (home && title) this.#endTest(home, { path, title, status });
  }

  #endTest(home: Package, test: ReportedTest): void {
    const message = this.#take(home, test.title).trim() || undefined;
    if (test.status === "failed") home.hasFailure = true;
    this.#tries.add(test.status === "passed" ? test : { ...test, message, hasOutput: true }, "try");
  }
}

/** Gives nothing for a line that something else printed. */
function eventOf(line: string): Record<string, string | undefined> | undefined {
  if (!line.startsWith("{")) return undefined;
  try {
    const fields = Object.entries(JSON.parse(line) as object);
    const event = fields.flatMap(([key, value]) =>
      typeof value === "object" ? [] : [[key, String(value)] as const],
    );
    return event.some(([key]) => key === "Action") ? Object.fromEntries(event) : undefined;
  } catch {
    return undefined;
  }
}
