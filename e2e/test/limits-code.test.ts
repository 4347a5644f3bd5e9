import { XrpcClient } from "@skein/atproto/xrpc/client";
import type { WireDiff } from "@skein/lexicons/git-shapes";
import { beforeEach, expect, test } from "vitest";
import { Forge } from "../support/forge.ts";
import { expectNoneToFall, fill, LONG, MIB, newRepo, times } from "../support/limits.ts";

const forge = await Forge.shared();
const { network } = forge;
const knot = new XrpcClient(network.knot, { name: "knot", timeoutMs: 120_000 });
const shared = await newRepo(forge);

beforeEach(expectNoneToFall);

test("a diff, a file and a message past their limits are cut", LONG, async () => {
  const files = {
    "a-long-line.txt": `${"x".repeat(17_000)}\n`,
    "b-at.txt": "x\n".repeat(3000),
    "c-past.txt": "x\n".repeat(3001),
    "d-large.txt": fill("x\n", MIB + 2),
    ...Object.fromEntries(
      times(3000, (n) => [
        `many/${n}`,
        times(5, (line) => `${n} ${line} ${"<".repeat(120)}\n`).join(""),
      ]),
    ),
  };
  const ref = await shared.branch("wide", [files], `Wide\n\n${"m".repeat(70_000)}`);
  const { diff } = (await knot.query("sh.tangled.repo.diff", {
    repo: shared.path,
    ref,
  })) as WireDiff;
  expect([diff.cut, diff.diff.length, diff.commit.message.length]).toEqual([true, 3000, 65_537]);
  expect(diff.diff.slice(0, 4).map(({ cut }) => cut === true)).toEqual([false, false, true, true]);
  const lines = diff.diff.flatMap((file) => file.text_fragments.flatMap(({ Lines }) => Lines));
  expect(lines[0].Line).toBe(`${"x".repeat(16_383)}…\n`);
  expect(lines.length).toBeGreaterThan(14_990);
  expect(lines.length).toBeLessThanOrEqual(15_000);
  expect(await shared.shown(`commit/${ref}`)).toContain("too large to show");

  const blob = await knot.query("sh.tangled.repo.blob", {
    repo: shared.path,
    ref,
    path: "d-large.txt",
  });
  expect([blob.content?.length, blob.size]).toEqual([MIB, MIB + 2]);
  const page = await shared.shown("blob/wide/d-large.txt");
  expect([page.includes('id="L10000"'), page.includes('id="L10001"')]).toEqual([true, false]);

  const search = (limit?: number, query = "x") =>
    knot.query("dev.skein.repo.search", {
      repo: shared.path,
      ref,
      query,
      limit,
      path: "b-at.txt",
    });
  expect([(await search()).matches.length, (await search(1000)).matches.length]).toEqual([
    200, 1000,
  ]);
  expect((await search(1001)).matches).toHaveLength(200);
  await expect(search(1, "x".repeat(501))).rejects.toThrow("500");
  const { entries } = await knot.query("dev.skein.repo.lastCommits", {
    repo: shared.path,
    ref,
    path: "many",
  });
  expect(entries).toHaveLength(2000);
  expect(await shared.shown("tree/wide/many")).toContain("the first 1,000 of 3,000 entries");

  const where = { repo: shared.path, ref };
  const found = await knot.query("dev.skein.repo.search", {
    ...where,
    query: "x",
    path: "a-long-line.txt",
  });
  expect(found.matches[0]!.text).toBe(`${"x".repeat(400)}…`);
  const named = async (limit?: number) =>
    (await knot.query("dev.skein.repo.listFiles", { ...where, query: "many", limit })).paths.length;
  expect([await named(), await named(10_000), await named(10_001)]).toEqual([100, 3000, 100]);
});

test.for([
  ["prose", "Some *words* and a [link](a.md), #1 and `code`.\n\n"],
  ["a table", "|a|b|\n|-|-|\n", "|1|2|\n"],
  ["a wide table", `${"|a".repeat(200)}\n${"|-".repeat(200)}\n${"|\n".repeat(300)}\n`],
  ["a list", "- a\n"],
  ["references", "#1 "],
  ["addresses", "a@b.cc "],
  ["headings", "# a\n"],
  ["emphasis", "*a* "],
  ["open tags", "<div>"],
  ["code", "```js\na\n```\n"],
])("a README of %s is cut at 512 KiB", LONG, async ([name, head, piece = head]) => {
  const ref = await shared.branch(name!.replaceAll(" ", "-"), [
    { "README.md": head + fill(piece!, 513 * 1024) },
  ]);
  const { readme } = await knot.query("sh.tangled.repo.tree", { repo: shared.path, ref });
  expect(readme?.contents.length).toBe(512 * 1024);
  expect(await shared.shown(`tree/${ref}`)).toContain("README.md");
});

test.for([
  ["4 MiB", "x".repeat(998), 4190, 4200],
  ["100000 lines", "x".repeat(39), 99_900, 100_002],
] as const)("a comparison as patches has %s", LONG, async ([named, line, fitting, past]) => {
  const compare = async (count: number) => {
    const half = `${line}\n`.repeat(count / 2);
    const rev2 = await shared.branch(`compare-${count}`, [{ a: half }, { b: half }]);
    const query = new URLSearchParams({ repo: shared.path, rev1: "main", rev2 });
    return (await fetch(`${network.knot}/xrpc/sh.tangled.repo.compare?${query}`)).json();
  };
  expect((await compare(past)).message).toContain(`at most ${named}`);
  expect((await compare(fitting)).format_patch.length).toBe(2);
});

test("501 commits are too many for patches, and 250 are listed", async () => {
  const head = await shared.branch(
    "long",
    times(501, (n) => ({ count: `${n}\n` })),
  );
  const range = { repo: shared.path, base: "main", head };
  const { commits, total } = await knot.query("dev.skein.repo.compare", range);
  expect([commits.length, total]).toEqual([250, 501]);
  await expect(knot.query("dev.skein.repo.getSeries", range)).rejects.toThrow(
    "at most 500 commits",
  );
  await expect(
    knot.query("sh.tangled.repo.compare", { repo: shared.path, rev1: "main", rev2: head }),
  ).rejects.toThrow("at most 500 commits");
});
