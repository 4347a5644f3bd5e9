import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createRepo } from "@skein/forge/repos/create";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { beforeAll, describe, expect, test } from "vitest";
import { Forge, run, TestRepo } from "../support/forge.ts";
import { ODD_BRANCH, ODD_FILES, PNG, pushStory, RUSSIAN } from "../support/story.ts";

const forge = await Forge.shared();
const session = await forge.signIn();
const anyone = new XrpcClient(forge.network.knot, { name: "knot" });
const hex = (bytes: number[]) => Buffer.from(bytes).toString("hex");

async function newRepo(name: string, options: { objectFormat?: string; visibility?: string }) {
  await createRepo(session, { name, knotUrl: forge.network.knot, ...options });
  const repo = new TestRepo(forge, name);
  await mkdir(repo.folder, { recursive: true });
  await repo.git(
    "init",
    "--initial-branch=main",
    `--object-format=${options.objectFormat ?? "sha1"}`,
  );
  await repo.git("remote", "add", "origin", repo.remote);
  return repo;
}

describe.each(["sha1", "sha256"])("a %s repository", (objectFormat) => {
  let local: TestRepo;
  let ids: Awaited<ReturnType<typeof pushStory>>;
  const repo = `${forge.owner.did}/reads-${objectFormat}`;
  const nsidOf = (name: string) =>
    name.startsWith(":") ? `dev.skein.repo.${name.slice(1)}` : `sh.tangled.repo.${name}`;
  const ask = (name: string, params = {}) =>
    anyone.query(nsidOf(name), { repo, ref: "main", ...params });
  const download = (name: string, params = {}) =>
    anyone.download(nsidOf(name), { repo, ref: "main", ...params });

  beforeAll(async () => {
    local = await newRepo(`reads-${objectFormat}`, { objectFormat });
    ids = await pushStory(local);
  });

  test("a tree has modes, a README and each entry's last commit", async () => {
    const tree = await ask("tree");
    const entry = (name: string) => tree.files.find((file) => file.name === name);
    expect(["run", "link", "docs"].map((name) => entry(name).mode)).toEqual([
      "0100755",
      "0120000",
      "0040000",
    ]);
    expect(entry("sum.ts").last_commit.hash).toBe(ids.rename);
    expect(tree.files.filter((file) => file.last_commit.hash === ids.first)).toHaveLength(
      tree.files.length - 1,
    );
    expect(tree.readme.contents).toContain("# Sums");
    expect((await ask("tree", { path: "run" })).files).toEqual([]);
    expect((await ask(":lastCommits", { path: "docs" })).entries).toMatchObject([
      { name: "guide.md", commit: { id: ids.first } },
    ]);
  });

  test.each(ODD_FILES)("every read takes the name %j", async (path) => {
    const text = `needle in ${JSON.stringify(path)}\n`;
    expect((await ask("blob", { path })).content).toBe(text);
    expect(await (await download("blob", { path, raw: true })).text()).toBe(text);
    expect((await ask("log", { path })).total).toBe(1);
    expect((await ask(":blame", { path })).hunks).toMatchObject([{ commit: ids.first, path }]);
    expect((await ask(":fileHistory", { path })).changes).toMatchObject([{ path, status: "A" }]);
    expect((await ask(":lineHistory", { path, start: 1, end: 1 })).changes).toMatchObject([
      { commit: { id: ids.first } },
    ]);
    expect((await ask(":search", { query: "NEEDLE", path })).matches).toEqual([
      { path, line: 1, text: text.trim() },
    ]);
    expect((await ask(":listFiles")).paths).toContain(path);
    expect(
      (await ask("diff", { ref: ids.first })).diff.diff.map((file) => file.name),
    ).toContainEqual({ old: "", new: path });
  });

  test("a file is decoded, or sent as bytes", async () => {
    const contents = await Promise.all(
      ["wide.txt", "latin.txt", "russian.txt"].map(
        async (path) => (await ask("blob", { path })).content,
      ),
    );
    expect(contents).toEqual(["Wide ✓\r\n", "café\n", RUSSIAN]);
    expect(await ask("blob", { path: "logo.png" })).toMatchObject({
      content: PNG.toString("base64"),
      encoding: "base64",
      isBinary: true,
      mimeType: "image/png",
    });
    const raw = await download("blob", { path: "logo.png", raw: true });
    expect(Buffer.from(await raw.arrayBuffer())).toEqual(PNG);
    expect(
      (await fetch(raw.url, { headers: { "if-none-match": raw.headers.get("etag")! } })).status,
    ).toBe(304);
  });

  test("a diff and a comparison have Tangled's shapes, and the patches apply", async () => {
    const { diff } = await ask("diff", { ref: ids.fix });
    expect(hex(diff.commit.hash)).toBe(ids.fix);
    expect(diff.stat).toEqual({ insertions: 1, deletions: 1, files_changed: 1 });
    expect(diff.diff[0].text_fragments[0]).toMatchObject({
      OldPosition: 1,
      OldLines: 6,
      LeadingContext: 2,
      TrailingContext: 3,
    });
    expect(diff.diff[0].text_fragments[0].Lines[3]).toEqual({ Op: 2, Line: "  let total = 0;\n" });

    const compared = await ask("compare", { rev1: "main", rev2: ODD_BRANCH });
    expect(compared.format_patch.map((patch) => patch.Title)).toEqual([
      "Add login",
      "Fix login 🎉",
    ]);
    expect(compared.combined_patch).toMatchObject([
      { NewName: "login.ts", IsNew: true, NewMode: 33188 },
    ]);
    await local.git("switch", "--detach", "main");
    expect(await local.gitAs(forge.owner, ["am"], { input: compared.patch })).toMatchObject({
      code: 0,
    });
    expect(await local.git("diff", ODD_BRANCH)).toBe("");
    expect(await ask(":compare", { base: "main", head: ODD_BRANCH })).toMatchObject({
      mergeBase: ids.rename,
      total: 2,
    });
  });

  test("branches, tags, languages and archives", async () => {
    const { branches } = await ask("branches");
    expect(branches.map((each) => [each.reference.name, each.is_default]).sort()).toEqual([
      [ODD_BRANCH, undefined],
      ["main", true],
    ]);
    expect(await ask("branch", { name: ODD_BRANCH })).toMatchObject({
      hash: ids.tip,
      isDefault: false,
    });
    expect(await ask("getDefaultBranch")).toMatchObject({ name: "main" });
    expect(hex((await ask("tag", { tag: "refs/tags/v1/#1" })).tag.tag.Target)).toBe(ids.rename);
    expect((await ask("tags", { limit: 1, cursor: "1" })).tags).toMatchObject([
      { name: "light", hash: ids.first },
    ]);
    expect((await ask("languages")).languages.map(({ name }) => name)).toEqual([
      "TypeScript",
      "HTML",
    ]);

    const archive = await download("archive", { ref: ODD_BRANCH });
    expect(archive.headers.get("link")).toContain(ids.tip);
    const file = join(forge.dir, `${objectFormat}.tar.gz`);
    await writeFile(file, await archive.bytes());
    expect((await run("tar", ["-tzf", file])).stdout).toContain(
      `reads-${objectFormat}-fix-#130-login/login.ts\n`,
    );
  });

  test("a branch wins a name that a tag shares, and a name may have any space but ASCII's", async () => {
    await local.git(
      "push",
      "origin",
      `${ids.fix}:refs/heads/light`,
      `${ids.fix}:refs/heads/-新\u3000版`,
    );
    const tipOf = async (ref: string) => (await ask("log", { ref })).commits[0].this;
    expect(await Promise.all(["light", "refs/tags/light", "-新\u3000版"].map(tipOf))).toEqual([
      ids.fix,
      ids.first,
      ids.fix,
    ]);
  });

  test("blame and histories follow a rename, also across pages", async () => {
    const path = "sum.ts";
    expect((await ask(":blame", { path })).hunks[1]).toEqual({
      commit: ids.fix,
      path: "add.ts",
      start: 3,
      count: 1,
      sourceStart: 3,
      previous: { commit: ids.first, path: "add.ts" },
    });
    expect(await ask(":fileHistory", { path, limit: 1, cursor: "1" })).toMatchObject({
      changes: [{ commit: { id: ids.fix }, path: "add.ts" }],
      renames: [{ path, oldPath: "add.ts" }],
      cursor: "2",
    });
    const { changes } = await ask(":lineHistory", { path, start: 3, end: 3 });
    expect(changes.map(({ commit }) => commit.id)).toEqual([ids.fix, ids.first]);
    expect((await ask(":listFiles", { query: "gdmd" })).paths).toEqual(["docs/guide.md"]);
  });

  test.each([
    ["tree", { path: "absent" }, 404, "PathNotFound"],
    ["tree", { ref: "--all" }, 404, "RefNotFound"],
    ["blob", { path: "docs" }, 404, "FileNotFound"],
    ["log", { path: "../x" }, 400, "InvalidRequest"],
    ["branch", { name: "fix" }, 404, "BranchNotFound"],
    ["tag", { tag: "v*" }, 400, "TagNotFound"],
    ["compare", { rev1: "main", rev2: "absent" }, 400, "RevisionNotFound"],
    ["archive", { format: "tar.xz" }, 400, "InvalidRequest"],
    [":search", { query: "(", regex: true }, 400, "InvalidRequest"],
    [":lineHistory", { path: "sum.ts", start: 1, end: 7 }, 400, "InvalidRequest"],
  ])("%s refuses %j", async (name, params, status, tag) => {
    await expect(ask(name, params)).rejects.toMatchObject({ status, tag });
  });
});

test("to a stranger, every read of a private repository is as of an absent one", async () => {
  await (await newRepo("reads-private", { visibility: "private" })).pushWorkflows({});
  const params = {
    ref: "main",
    path: "a",
    name: "main",
    tag: "a",
    query: "a",
    start: "1",
    end: "1",
    rev1: "main",
    rev2: "main",
    base: "main",
    head: "main",
  };
  const nsids = [
    ..."tree blob log diff compare branch branches tag tags archive languages getDefaultBranch"
      .split(" ")
      .map((name) => `sh.tangled.repo.${name}`),
    ..."blame fileHistory lineHistory lastCommits search listFiles compare getDiff"
      .split(" ")
      .map((name) => `dev.skein.repo.${name}`),
  ];
  for (const nsid of nsids) {
    const [hidden, absent] = await Promise.all(
      ["reads-private", "reads-absent"].map(async (name) => {
        const search = new URLSearchParams({ ...params, repo: `${forge.owner.did}/${name}` });
        const response = await fetch(`${forge.network.knot}/xrpc/${nsid}?${search}`);
        return [response.status, (await response.text()).replace(name, "")];
      }),
    );
    expect(hidden, nsid).toEqual(absent);
    expect([204, 404]).toContain(hidden[0]);
  }
  const asOwner = session.service("knot", forge.network.knot);
  expect(
    await asOwner.query("sh.tangled.repo.log", {
      repo: `${forge.owner.did}/reads-private`,
      ref: "",
    }),
  ).toMatchObject({ total: 1 });
});
