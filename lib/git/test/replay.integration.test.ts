import { execFileSync } from "node:child_process";
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { PatchBench } from "../src/apply.ts";
import { listCommits, withHeaders } from "../src/commits.ts";
import { findDamage, tidyPatch } from "../src/patch-text.ts";
import { Replayer } from "../src/replay.ts";
import { keepObjects } from "../src/storage.ts";

const KNOT = { name: "Knot", email: "knot@example.com" };
const NAMES = ["unix.txt", "dos.txt", "naïve name.txt", "spare", "extra"];
const text = (name: string, end: string) =>
  Array.from({ length: 40 }, (_, index) => `${name} ${index}${end}`).join("");

const step = fc.record({
  kind: fc.constantFrom(
    "edit",
    "edit",
    "edit",
    "binary",
    "empty",
    "link",
    "mode",
    "rename",
    "delete",
    "cut",
  ),
  name: fc.constantFrom(...NAMES),
  line: fc.nat(19),
  bytes: fc.uint8Array({ maxLength: 30 }),
});
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;
const commit = fc.record({
  steps: fc.array(step, { minLength: 1, maxLength: 3 }),
  author: fc.constantFrom("Test", "Zoë Müller", "文書"),
  subject: fc.constantFrom(
    "Change it",
    "Fête 🎉",
    `A long subject ${"that goes on ".repeat(8)}and ends`,
  ),
  date: fc.integer({ min: 1e9, max: 2e9 }),
});

function take(folder: string, { kind, name, line, bytes }: Step) {
  const path = join(folder, name);
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (kind === "rename" && found) return renameSync(path, join(folder, `${name}.${line}`));
  if (kind === "mode" && found?.isFile()) return chmodSync(path, 0o755);
  if (kind === "cut" && found?.isFile())
    return writeFileSync(path, readFileSync(path).subarray(0, -1));
  if (kind === "edit" && found?.isFile()) {
    const lines = readFileSync(path, "latin1").split("\n");
    lines[line] = `café ${lines[line] ?? ""}`;
    return writeFileSync(path, lines.join("\n"), "latin1");
  }
  rmSync(path, { force: true });
  if (kind === "link") symlinkSync("elsewhere", path);
  else if (kind !== "delete")
    writeFileSync(path, kind === "binary" ? Buffer.from([0, ...bytes]) : "");
}

test("a merged series has the tree, authors, dates and messages that git am gives", async () => {
  const root = mkdtempSync(join(tmpdir(), "skein-replay-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  let compared = 0;
  const property = fc.asyncProperty(
    fc.array(commit, { minLength: 1, maxLength: 4 }),
    fc.boolean(),
    async (commits, isPasted) => {
      const dir = mkdtempSync(join(root, "run-"));
      const [work = "", bare = "", built = "", merged = ""] = [
        "work",
        "bare",
        "built",
        "merged",
      ].map((name) => join(dir, name));
      for (const folder of [work, built, merged]) mkdirSync(folder);
      const run = (args: string[], input?: Buffer, env = {}) =>
        execFileSync(
          "git",
          ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args],
          {
            cwd: work,
            input,
            stdio: "pipe",
            env: { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1", ...env },
          },
        );
      const git = (...args: string[]) => String(run(args)).trim();
      const save = (...args: string[]) => (
        git("add", "--all"),
        git("commit", "--allow-empty", ...args),
        git("rev-parse", "HEAD")
      );

      git("init", "--initial-branch=main");
      for (const name of NAMES.slice(0, 3))
        writeFileSync(join(work, name), text(name, name === "dos.txt" ? "\r\n" : "\n"));
      const base = save("-m", "Start");
      writeFileSync(
        join(work, "unix.txt"),
        text("unix.txt", "\n").replace("unix.txt 30\n", "moved\non\n"),
      );
      const tip = save("-m", "Move on");
      git("clone", "--bare", ".", bare);
      git("switch", "--detach", base);
      for (const { steps, author, subject, date } of commits) {
        for (const each of steps) take(work, each);
        save(
          "-m",
          subject,
          "-m",
          "Why.",
          `--author=${author} <a@example.com>`,
          `--date=@${date} +0530`,
        );
      }
      const series = run(["format-patch", "--stdout", base]);
      git("switch", "main");
      try {
        run(["am", "--keep-cr", "--empty=drop"], series);
      } catch {
        return;
      }
      if (git("rev-parse", "HEAD") === tip) return;

      const pasted = Buffer.from(
        series.toString("latin1").trimEnd().replaceAll("\n", "\r\n"),
        "latin1",
      );
      const patch = tidyPatch(isPasted ? pasted : series);
      expect(findDamage(patch)).toBeUndefined();
      const head = await new PatchBench(bare, built).build(
        base,
        patch,
        { author: KNOT, message: "" },
        KNOT,
      );
      await keepObjects(bare, built, { base, head });
      const kept = await listCommits(bare, { from: head, excluding: [base] }, { limit: 10 });
      const replayer = new Replayer(bare, merged, KNOT);
      const result = await replayer.replay(tip, await withHeaders(bare, kept.reverse()));
      const log = ["log", "--format=%T %an <%ae> %aI %B"];
      expect(String(run(["-C", bare, ...log, result], undefined, replayer.env)).trim()).toBe(
        git(...log),
      );
      compared += 1;
    },
  );
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 25),
  });
  expect(compared).toBeGreaterThan(10);
}, 120_000);
