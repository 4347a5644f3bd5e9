import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { catFile } from "../src/cat-file.ts";
import { countCommits, listCommits, readCommits } from "../src/commits.ts";
import { lastChanges } from "../src/last-changes.ts";
import { findEntry, listTree, parseTreeEntry, readBlobs } from "../src/objects.ts";
import { resolveCommit } from "../src/refs.ts";
import { MAX_OUTPUT_BYTES } from "../src/run.ts";

const dir = mkdtempSync(join(tmpdir(), "skein-reads-"));
afterAll(() => rmSync(dir, { recursive: true }));
const EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";

function newRepo(repo = mkdtempSync(join(dir, "repo-")), ...flags: string[]) {
  execFileSync("git", ["init", "--quiet", "--bare", ...flags, repo]);
  const git = (args: string[], input?: string | Buffer) =>
    String(execFileSync("git", args, { cwd: repo, input, stdio: "pipe" })).replace(/\n$/, "");
  let time = 1_700_000_000;
  const commit = (lines: string, branch = "main") => {
    const from = git(["for-each-ref", "--format=from %(objectname)", `refs/heads/${branch}`]);
    const head = `commit refs/heads/${branch}\ncommitter A <a@example.com> ${time++} +0000\ndata 0\n`;
    git(["fast-import", "--quiet"], `${head}${from && `${from}\n`}${lines}\n`);
    return git(["rev-parse", branch]);
  };
  return { repo, git, commit };
}

test("a commit reads as git shows it, however odd", async () => {
  const { repo, git } = newRepo();
  const signature = fc
    .tuple(
      fc.constantFrom("Ann", "Zoë  O'Neil Jr.", " padded ", "", "a<b", "名前"),
      fc.constantFrom("<a@example.com>", "<a@example.com>", "<>", "<a> <b>"),
      fc.constantFrom(0, 1, 1_700_000_000, 1_700_000_000, 4_102_444_800),
      fc.constantFrom("+0000", "-0000", "+0530", "-0330", "+1400"),
    )
    .filter(([, , seconds, zone]) => seconds > 1 || zone.startsWith("+"))
    .map((parts) => parts.join(" "));
  const header = fc.constantFrom("", "", "gpgsig a\n \n author b\n", "encoding ISO-8859-1\n");
  const message = fc.constantFrom("", "One", "One\n\nTwo\n", "\n\nLate\n", "é\r\n", "parent x\n");
  await fc.assert(
    fc.asyncProperty(signature, signature, header, message, async (by, through, more, text) => {
      const object = `tree ${EMPTY_TREE}\nauthor ${by}\ncommitter ${through}\n${more}\n${text}`;
      const id = git(["hash-object", "-w", "--literally", "-t", "commit", "--stdin"], object);
      const { author, committer, message, parents } = (await readCommits(repo, [id]))(id);
      const read = [...Object.values(author), ...Object.values(committer), parents.join(), message];
      const format = "--format=%an|%ae|%aI|%cn|%ce|%cI|%P|%B";
      expect(read.join("|").replaceAll("Z|", "+00:00|")).toBe(
        git(["log", "-1", format, id]).replaceAll("Z|", "+00:00|"),
      );
    }),
    { seed: 12, numRuns: 60 },
  );
});

test("what is worked out from the commit before agrees with git's own walk", async () => {
  const step = fc.record({
    path: fc.constantFrom("a", "b c", "é", "dir/x", "dir/y", "dir/deep/z"),
    kind: fc.constantFrom("100644", "100644", "100755", "120000", "delete", "merge"),
    isRead: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 10 }), async (steps) => {
      const { repo, git, commit } = newRepo();
      const first = commit("M 100644 inline dir/keep\ndata 0\n");
      for (const [index, { path, kind, isRead }] of steps.entries()) {
        const write = (mode: string) => `M ${mode} inline ${path}\ndata 2\n${index}\n`;
        const side =
          kind === "merge" &&
          commit(`from ${git(["rev-parse", "main"])}\n${write("100644")}`, `side${index}`);
        const from = commit(
          side
            ? `merge ${side}\n${write("100644")}`
            : kind === "delete"
              ? `D ${path}`
              : write(kind),
        );
        if (!isRead && index < steps.length - 1) continue;
        const ids = git(["rev-list", from]).split("\n");
        expect(await countCommits(repo, { from })).toBe(ids.length);
        const listed = await listCommits(repo, { from, excluding: [first] }, { limit: 3, skip: 1 });
        expect(listed.map(({ id }) => id)).toEqual(ids.slice(0, -1).slice(1, 4));
        for (const folder of ["", "dir"]) {
          const entries = await listTree(
            repo,
            folder ? (await findEntry(repo, from, folder))!.id : from,
          );
          const lines = git(["ls-tree", "-z", "--long", `${from}:${folder}`]).split("\0");
          expect(entries).toEqual(lines.filter(Boolean).map(parseTreeEntry));
          const names = entries.map(({ name }) => name);
          const found = await lastChanges(repo, { commit: from, path: folder }, names, 30_000);
          expect(names.map((name) => found.get(name))).toEqual(
            names.map((name) => git(["rev-list", "-1", from, "--", join(folder, name)])),
          );
        }
      }
    }),
    { seed: 12, numRuns: 5 },
  );
});

test("a git that is kept running sees new packs, packed refs and a new repository at its path", async () => {
  const { repo, git, commit } = newRepo();
  for (const round of [1, 2, 3]) {
    const id = commit(`M 100644 inline a\ndata 1\n${round}`);
    git(["pack-refs", "--all"]);
    git(["repack", "-adq"]);
    expect(await resolveCommit(repo, "main")).toBe(id);
  }
  const old = git(["rev-parse", "main"]);
  rmSync(repo, { recursive: true });
  const id = newRepo(repo, "--object-format=sha256").commit("M 100644 inline new\ndata 0\n");
  expect([await resolveCommit(repo, "main"), await resolveCommit(repo, old)]).toEqual([
    id,
    undefined,
  ]);
  expect((await listTree(repo, id)).map(({ name }) => name)).toEqual(["new"]);
});

test("an object that is too large fails alone", async () => {
  const { repo, git } = newRepo();
  const store = (bytes: Buffer) => git(["hash-object", "-w", "--stdin"], bytes);
  const [huge, small] = [store(Buffer.alloc(MAX_OUTPUT_BYTES + 1)), store(Buffer.from("a\nb"))];
  const [refused, read] = [readBlobs(repo, [huge]), readBlobs(repo, [small])];
  await expect(refused).rejects.toThrow("larger than");
  expect(String(await read)).toBe("a\nb");
  await expect(catFile(repo, "info", ["a\nb"])).rejects.toThrow("line break");
});
