// Random histories go through the knot's own path, from series to round to merge, and through git.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { repoUri } from "@skein/atproto/names";
import { LossyRebase, Merger } from "@skein/git/merger";
import { findDamage, tidyPatch } from "@skein/git/patch-text";
import { ReplayConflict } from "@skein/git/replay";
import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { buildRound } from "../src/pulls/build.ts";
import { offerOf } from "../src/pulls/named-rounds.ts";
import { fetchFromFork } from "../src/pulls/source.ts";
import { seriesMethod } from "../src/reads/series.ts";
import { makeScratch } from "../src/repos/scratch.ts";
import { openKnot, OWNER } from "./support.ts";

const knot = await openKnot();
const { context } = knot;
const root = mkdtempSync(join(tmpdir(), "skein-merges-"));
const key = join(root, "key");
execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", key]);
afterAll(async () => {
  await knot.close();
  rmSync(root, { recursive: true });
});

const FILES = ["a.txt", "dos.txt", "dir/naïve name.txt", "NEWS"];
const MESSAGES = [
  "Change it",
  "Fête 🎉\n\nWhy.",
  "Bump a widget\n\n---\nupdated-dependencies:\n- widget\n...\n\nSigned-off-by: T <t@example.com>",
  "Take a mailed fix\n\nFrom: Else <else@example.com>\nDate: Mon, 2 Jan 2006 15:04:05 +0000\n\nIt was:\n\ndiff --git a/x b/x\n--- a/x\n+++ b/x\n@@ -1,5 +1,5 @@",
  "Re: [core]  tidy up",
  `A long subject ${"that goes on ".repeat(8)}and ends\n\n# Not a comment`,
  "Two lines\nwith no gap",
];

const change = fc.record({
  kind: fc.constantFrom(
    ...Array(6).fill("edit"),
    "add",
    "binary",
    "rename",
    "moveFolder",
    "delete",
    "empty",
    "revert",
  ),
  file: fc.constantFrom(...FILES),
  line: fc.constantFrom(2, 4, 12, 22),
  word: fc.constantFrom("one", "two"),
  message: fc.constantFrom(...MESSAGES),
  author: fc.constantFrom("Test", "Zoë Müller", "文書 ".repeat(10).trim(), "Al (@al), Jr"),
  isSigned: fc.boolean(),
});
const history = fc.record({
  topic: fc.array(change, { minLength: 1, maxLength: 3 }),
  before: fc.array(change, { maxLength: 2 }),
  after: fc.array(change, { maxLength: 2 }),
  mergesTarget: fc.constantFrom("no", "no", "cleanly", "withChange"),
});

function repoAt(cwd) {
  const run = (args, input, env = {}) =>
    spawnSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], {
      cwd,
      input,
      env: { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1", ...env },
    });
  const git = (...args) => {
    const { status, stdout, stderr } = run(args);
    if (status !== 0) throw new Error(`git ${args.join(" ")}: ${stderr}`);
    return String(stdout).trim();
  };
  return { cwd, run, git, succeeds: (...args) => run(args).status === 0 };
}

let clock = 1_700_000_000;

function commit(work, { kind, file, line, word, message, author, isSigned }) {
  const path = join(work.cwd, file);
  const write = (to, text) => (
    mkdirSync(dirname(to), { recursive: true }),
    writeFileSync(to, text)
  );
  if (kind === "edit" && existsSync(path)) {
    const lines = readFileSync(path, "latin1").split("\n");
    writeFileSync(
      path,
      lines.with(Math.min(line, lines.length - 1), `${word} ${lines[line]}`).join("\n"),
      "latin1",
    );
  }
  if (kind === "add") write(join(work.cwd, "dir", word), `${line}\n`);
  if (kind === "binary") write(join(work.cwd, "image"), Buffer.from([0, line, 255]));
  if (kind === "rename") work.run(["mv", file, `${file}.${word}`]);
  if (kind === "moveFolder") work.run(["mv", "dir", "moved"]);
  if (kind === "delete") rmSync(path, { force: true });
  if (kind === "revert" && work.succeeds("rev-parse", "HEAD~1"))
    work.git("restore", "--source=HEAD~1", "--staged", "--worktree", ".");
  work.git("add", "--all");
  const signing = ["-c", "gpg.format=ssh", "-c", `user.signingKey=${key}`];
  const by = [`--author=${author} <a@example.com>`, `--date=@${++clock} +0530`];
  work.git(
    ...signing,
    "commit",
    "--allow-empty",
    ...by,
    ...(isSigned ? ["-S"] : []),
    "-m",
    message,
  );
}

/** Writes the history, and has the knot keep its round between the target's two moves. */
async function offer(source, { topic, before, after, mergesTarget }) {
  const work = repoAt(mkdtempSync(join(root, "work-")));
  const [{ repo }, { repo: fork }] = [await knot.newRepo(), await knot.newRepo()];
  const from = source === "fork" ? fork : repo;
  work.git("init", "--initial-branch=main");
  mkdirSync(join(work.cwd, "dir"));
  for (const file of FILES) {
    const end = file === "dos.txt" ? "\r\n" : "\n";
    writeFileSync(
      join(work.cwd, file),
      Array.from({ length: 30 }, (_, at) => `${file} ${at}${end}`).join(""),
    );
  }
  if (source !== "patch") writeFileSync(join(work.cwd, ".gitattributes"), "NEWS merge=union\n");
  work.git("add", "--all");
  work.git("commit", "-m", "Start");
  work.git("branch", "topic");
  for (const each of before) commit(work, each);
  work.git("switch", "topic");
  for (const each of topic) commit(work, each);
  let hasChangedMerge = false;
  if (source !== "patch" && mergesTarget !== "no" && before.length > 0) {
    const isClean = work.succeeds("merge", "--no-commit", "main");
    if (mergesTarget === "withChange") writeFileSync(join(work.cwd, "settled"), "by hand\n");
    hasChangedMerge = !isClean || mergesTarget === "withChange";
    work.git("add", "--all");
    work.git("commit", "-m", "Merge main");
  }
  work.git("push", repo.folder, "main");
  if (source !== "patch") work.git("push", from.folder, "main", "topic");

  const sha = work.git("rev-parse", "topic");
  const input = { repo: repoUri(from), base: "main", head: "topic" };
  const series = source === "patch" ? undefined : await seriesMethod.handle(context, { input });
  const patch = tidyPatch(
    series
      ? Buffer.concat(series.patches.map(({ mail }) => Buffer.from(mail, "base64")))
      : work.run(["format-patch", "--stdout", "--always", "main..topic"]).stdout,
  );
  const origin = { repo: source === "fork" ? repoUri(fork) : undefined, branch: "topic" };
  const kept = {
    pull: `at://${OWNER}/sh.tangled.repo.pull/a`,
    number: 0,
    authorDid: OWNER,
    roundJson: JSON.stringify({ sha: series?.head, base: series?.base }),
    pullJson: JSON.stringify({ title: "T", body: "", target: {}, source: series && origin }),
  };
  await using fetched = await makeScratch(context.config);
  if (source === "fork") await fetchFromFork(context, repo, fetched.path, { ...origin, sha });
  const tip = work.git("rev-parse", "main");
  const range = await buildRound(context, repo, kept, { patch, tip, fetched: fetched.path }).catch(
    (error) => error,
  );
  work.git("switch", "main");
  // A round that does not apply is tried again when its target moves.
  if (!(range instanceof Error)) for (const each of after) commit(work, each);
  work.git("push", repo.folder, "main");
  return { work, repo, sha, patch, range, round: { ...kept, ...range }, hasChangedMerge };
}

/** Returns the new tip, or the error that says why there is none. */
async function mergeOnKnot({ work, repo, round }, method) {
  await using scratch = await makeScratch(context.config);
  const tip = work.git("rev-parse", "main");
  const merger = new Merger(
    repo.folder,
    scratch.path,
    context.config.committer,
    tip,
    offerOf([round]),
  );
  try {
    const head = await merger.merge(method, { message: "All of it" });
    const log = (format) =>
      String(
        repoAt(repo.folder).run(
          ["log", "--topo-order", `--format=${format}`, `${tip}..${head}`],
          undefined,
          merger.env,
        ).stdout,
      ).trim();
    const tree = head === tip ? work.git("rev-parse", "main^{tree}") : log("%T").split("\n")[0];
    return { head, tree, trees: log("%T"), words: log(WORDS), parents: log("%P").split("\n")[0] };
  } catch (error) {
    if (error instanceof ReplayConflict || error instanceof LossyRebase) return error;
    throw error;
  }
}

const WORDS = "%an <%ae> %aI%n%B";
const options = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 12),
  endOnFailure: true,
};

test.for(["branch", "fork"])(
  "each method merges a %s as git does",
  { timeout: 0 },
  async (source) => {
    const outcomes = new Set();
    const property = fc.asyncProperty(history, async (made) => {
      const pull = await offer(source, made);
      const { work, sha, range } = pull;
      expect(range).toMatchObject({ head: sha, isRebuilt: 0 });
      const tip = work.git("rev-parse", "main");
      const byGit = {
        rebase: () => work.succeeds("merge", "--ff-only", sha) || work.succeeds("rebase", tip, sha),
        squash: () => work.succeeds("merge", "--squash", sha),
        merge: () => work.succeeds("merge", "--no-ff", "-m", "All of it", sha),
      };
      for (const [method, merge] of Object.entries(byGit)) {
        work.run(["rebase", "--abort"]);
        work.git("checkout", "--force", "--detach", tip);
        const isMerged = merge();
        const ours = await mergeOnKnot(pull, method);
        outcomes.add(`${method} ${isMerged}`);
        // Here alone the knot is stricter than git, which would drop those changes without a word.
        if (ours instanceof LossyRebase)
          expect([
            method,
            pull.hasChangedMerge || work.git("cherry", tip, sha).includes("-"),
          ]).toEqual(["rebase", true]);
        else if (!isMerged) expect(ours, method).toBeInstanceOf(ReplayConflict);
        else {
          expect(ours.tree, method).toBe(work.git("write-tree"));
          const log = (format) =>
            work.git("log", "--topo-order", `--format=${format}`, `${tip}..HEAD`);
          if (method === "merge") expect(ours.parents).toBe(`${tip} ${sha}`);
          if (method === "squash") expect(ours.parents).toBe(ours.head === tip ? "" : tip);
          if (method === "rebase")
            expect([ours.trees, ours.words]).toEqual([log("%T"), log(WORDS)]);
          if (method === "rebase")
            expect(ours.head === sha).toBe(work.git("rev-parse", "HEAD") === sha);
        }
      }
    });
    await fc.assert(property, { ...options, seed: options.seed + source.length });
    expect([...outcomes]).toEqual(
      expect.arrayContaining(["rebase true", "merge true", "merge false"]),
    );
  },
);

test(
  "a pasted patch merges when git am -3 does, and keeps its messages whole",
  { timeout: 0 },
  async () => {
    let compared = 0;
    const property = fc.asyncProperty(history, async (made) => {
      const pull = await offer("patch", made);
      const { work, range, patch } = pull;
      // Nothing tells an empty commit that quotes a diff from a mail that has one, and git fails too.
      const isAmbiguous = (mail) => mail.includes("diff --git a/x") && !/files? changed/.test(mail);
      if (patch.split(/^From [\da-f]{40} /m).some(isAmbiguous)) return;
      if (/^diff --git a\/[^x]/m.test(patch)) expect(findDamage(patch)).toBeUndefined();
      // This clone has only what the target has. Its mails have plain messages, which git can read.
      const clone = repoAt(mkdtempSync(join(root, "clone-")));
      work.git("clone", "--no-local", "--single-branch", ".", clone.cwd);
      const mails = work
        .git("rev-list", "--reverse", "main..topic")
        .split("\n")
        .map((id) =>
          Buffer.concat([
            Buffer.from(
              `From ${id} Mon Sep 17 00:00:00 2001\nFrom: A <a@example.com>\nSubject: ${id}\n\n`,
            ),
            work.run(["diff", "--binary", `${id}^`, id]).stdout,
            Buffer.from("\n"),
          ]),
        );
      if (clone.run(["am", "-3", "--keep-cr", "--empty=keep"], Buffer.concat(mails)).status !== 0)
        return;
      const applied = clone.git("log", "--format=%s", "origin/main..").split("\n").filter(Boolean);
      if (range instanceof Error) return expect(applied).toEqual([]);

      const ours = await mergeOnKnot(pull, "rebase");
      expect(ours.trees).toBe(clone.git("log", "--format=%T", "origin/main.."));
      // Git itself joins the lines of a subject when it writes the mail.
      const written =
        applied.length > 0
          ? work.git("log", "--no-walk=unsorted", `--format=${WORDS}`, ...applied)
          : "";
      expect(ours.words).toBe(written.replaceAll("Two lines\n", "Two lines "));
      for (const method of ["squash", "merge"]) {
        const { tree } = await mergeOnKnot(pull, method);
        if (tree || made.after.length === 0) expect(tree, method).toBe(ours.tree);
      }
      compared += 1;
    });
    await fc.assert(property, options);
    expect(compared).toBeGreaterThan(3);
  },
);

test("a branch's mail alone gives back every message, for when its commits cannot be fetched", async () => {
  const topic = MESSAGES.flatMap((message, line) =>
    ["edit", "empty"].map((kind) => ({
      kind,
      file: "a.txt",
      line,
      word: "x",
      message,
      author: "Zoë",
    })),
  );
  const { work, patch, round } = await offer("fork", {
    topic,
    before: [],
    after: [],
    mergesTarget: "no",
  });
  const { repo } = await knot.newRepo();
  work.git("push", repo.folder, "main");

  const range = await buildRound(context, repo, round, { patch, tip: round.base });

  expect(range.isRebuilt).toBe(1);
  const format = `--format=%T ${WORDS}`;
  expect(repoAt(repo.folder).git("log", format, range.head)).toBe(work.git("log", format, "topic"));
});

test("a conflict names the files of every commit", async () => {
  const edits = (word) =>
    FILES.slice(0, 3).map((file) => ({
      kind: "edit",
      file,
      line: 2,
      word,
      message: "M",
      author: "A",
    }));
  const made = { topic: edits("ours"), before: [], after: [], mergesTarget: "no" };
  const branch = await offer("branch", { ...made, after: edits("theirs") });
  const patch = await offer("patch", { ...made, before: edits("theirs") });

  expect((await mergeOnKnot(branch, "rebase")).paths).toEqual(FILES.slice(0, 3));
  expect(patch.range.conflicts.map(({ filename }) => filename)).toEqual(FILES.slice(0, 3));
});

test.for([
  ["has undone it", "x\nmore\n", "x\n", LossyRebase],
  ["has it with other indentation", "x\n  more\n", "x\n  more\n", LossyRebase],
  ["has it still", "x\nmore\n", "x\nmore\n", undefined],
])(
  "a commit is skipped only if that loses nothing, where the target %s",
  async ([, first, last, refusal]) => {
    const { repo, commit: make, push } = await knot.newRepo();
    const base = make(undefined, { x: "x\n" });
    const head = make(base, { x: "x\nmore\n" }, "author@example.com");
    const tip = make(make(base, { x: first }), { x: last });
    await push(`${tip}:refs/heads/main`, `${head}:refs/heads/topic`);
    await using scratch = await makeScratch(context.config);
    const merger = new Merger(repo.folder, scratch.path, context.config.committer, tip, {
      ranges: [{ base, head }],
    });

    const merged = merger.merge("rebase", { message: "" });

    if (refusal) await expect(merged).rejects.toThrow(refusal);
    else expect(await merged).toBe(tip);
  },
);
