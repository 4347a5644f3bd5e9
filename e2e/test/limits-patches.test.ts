import { mergePull } from "@skein/forge/pulls/merge";
import { openPull, resubmitPull } from "@skein/forge/pulls/open";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { beforeEach, expect, test } from "vitest";
import { Forge } from "../support/forge.ts";
import { expectNoneToFall, LONG, MIB, newRepo, SLOWLY, times } from "../support/limits.ts";

const forge = await Forge.shared();
const { network } = forge;
const appview = new XrpcClient(network.appview, { name: "appview" });
const knot = new XrpcClient(network.knot, { name: "knot", timeoutMs: 120_000 });
const shared = await newRepo(forge);

beforeEach(expectNoneToFall);

/** A plain diff that adds a file of these lines. */
function addition(name: string, line: string, bytes: number) {
  const count = Math.floor(bytes / (line.length + 2));
  return `diff --git a/${name} b/${name}\nnew file mode 100644\n--- /dev/null\n+++ b/${name}\n@@ -0,0 +1,${count} @@\n${`+${line}\n`.repeat(count)}`;
}

const LINES = [
  ["usual lines", "x".repeat(40)],
  ["empty lines", ""],
];

const check = (patch: string) =>
  knot.procedure("sh.tangled.repo.mergeCheck", {
    did: forge.owner.did,
    name: shared.name,
    branch: "main",
    patch,
  });
const mail = (n: number) =>
  `From ${"0".repeat(40)} Mon Sep 17 00:00:00 2001\nFrom: Test <test@example.com>\nSubject: [PATCH] ${n}\n\n---\n${addition(`f${n}`, "x", 3)}\n`;

test("a merge past 16 MiB or 500 patches is refused", async () => {
  await expect(check("x".repeat(16 * MIB))).rejects.toThrow(`at most ${16 * MIB} bytes`);
  await expect(check(times(501, mail).join(""))).rejects.toThrow("at most 500 patches");
});

test.for(LINES)("16 MiB of %s conflict, or merge", LONG, async ([, line]) => {
  // In JSON a newline takes two bytes.
  const bytes = ((16 * MIB - 1000) * (line!.length + 2)) / (line!.length + 3);
  expect(await check(addition("kept.txt", line!, bytes))).toMatchObject({ is_conflicted: true });
  const repo = await newRepo(forge);
  const patch = addition("new.txt", line!, bytes);
  await repo.knot.procedure("sh.tangled.repo.merge", {
    did: forge.owner.did,
    name: repo.name,
    branch: "main",
    patch,
  });
  expect(await repo.git("ls-remote", "origin", "main")).not.toContain(repo.start);
});

test.for([
  ...LINES.map(
    ([name, line]) =>
      [`8 MiB of ${name}`, () => addition("new.txt", line!, 8 * MIB - 200)] as const,
  ),
  ["500 commits", () => times(500, mail).join("")] as const,
])("a pull of %s is opened, shown and merged", LONG, async ([, make]) => {
  const repo = await newRepo(forge);
  const open = (source: Buffer) =>
    openPull(repo.session, { target: repo.target, title: "Large", source });
  await expect(open(Buffer.alloc(8 * MIB + 1))).rejects.toThrow("at most 8 MiB");
  await open(Buffer.from(make()));
  const details = () => appview.query("dev.skein.appview.getPull", { repo: repo.path, number: 1 });
  await expect.poll(async () => (await details()).builds[0]?.kept, SLOWLY).toBeDefined();
  expect(await repo.shown("pulls/1")).toMatch(/new\.txt|f499/);
  const { commit } = await mergePull(repo.session, await details(), {
    readPatch: () => Promise.reject(new Error("unused")),
  });
  expect(await repo.git("ls-remote", "origin", "main")).toContain(commit);
});

test.for([
  ["empty lines", (name: string) => addition(name, "", 8 * MIB - 200)],
  [
    "small files",
    (name: string) =>
      addition(name, "", 2) + times(80_000, (n) => addition(`d/${n}`, "", 2)).join(""),
  ],
] as const)(
  "8 MiB of %s that conflict are shown, and so is the next round",
  LONG,
  async ([, make]) => {
    const repo = await newRepo(forge);
    await openPull(repo.session, {
      target: repo.target,
      title: "Large",
      source: Buffer.from(make("kept.txt")),
    });
    const details = () =>
      appview.query("dev.skein.appview.getPull", { repo: repo.path, number: 1 });
    await expect.poll(details, SLOWLY).toBeDefined();
    expect(await repo.shown("pulls/1")).toContain("kept.txt");
    await resubmitPull(repo.session, await details(), Buffer.from(make("new.txt")));
    await expect.poll(async () => (await details()).builds[1]?.kept, SLOWLY).toBeDefined();
    expect(await repo.shown("pulls/1")).toContain("Large");
  },
);
