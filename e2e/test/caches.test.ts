import { mkdtemp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Forge, run } from "../support/forge.ts";
import { newCiRepo } from "../support/spindle.ts";

const forge = await Forge.shared();
const repo = await newCiRepo(forge);
const path = `${forge.owner.did}/${repo.name}`;
const textAt = async (url: string) => (await fetch(url)).text();
const onKnot = (nsid: string, query = "") =>
  `${forge.network.knot}/xrpc/${nsid}?repo=${path}${query}`;
const views = (ref: string) => [
  `${repo.page}/blob/${ref}/a.txt`,
  onKnot("sh.tangled.repo.blob", `&ref=${ref}&path=a.txt`),
];

async function describeClone() {
  const cwd = await mkdtemp(join(forge.dir, "clone-"));
  const url = `${forge.network.knot}/${path}`;
  await run("git", ["clone", "--single-branch", url, "."], { cwd });
  return (await run("git", ["describe", "--always"], { cwd })).stdout.trim();
}

/** Reads until the refs are old enough to be cached, and then twice more. */
async function warm(urls: string[]) {
  await expect.poll(() => textAt(onKnot("dev.skein.repo.getStamp"))).toContain('"stamp"');
  for (const url of [...urls, ...urls]) expect((await fetch(url)).status).toBe(200);
}

test("no cache shows an old ref after a push, or after a change by hand", async () => {
  const nested = encodeURIComponent("topic/deep/one");
  const first = await repo.commit({ "a.txt": "version0" });
  await repo.git("push", "origin", "main", "main:topic/deep/one");
  for (const [round, branch] of ["main", "topic/deep/one", "main"].entries()) {
    const urls = views(encodeURIComponent(branch));
    await warm(urls);
    await repo.commit({ "a.txt": `version${round + 1}` });
    await repo.git("push", "origin", `HEAD:${branch}`);
    for (const text of await Promise.all(urls.map(textAt)))
      expect(text).toContain(`version${round + 1}`);
  }
  await warm(views(nested));
  await run("git", ["update-ref", "refs/heads/topic/deep/one", first], {
    cwd: join(forge.dir, "knot/repos", path),
  });
  for (const url of views(nested)) expect(await textAt(url)).toContain("version0");
});

test("a kept page shows a change in the index at once", async () => {
  await warm([repo.page]);
  await forge.skein(["repo", "edit", "-R", path, "--description", "Newly described"]);
  await expect.poll(() => textAt(`${repo.page}/issues`)).toContain("Newly described");
  expect(await textAt(repo.page)).toContain("Newly described");
});

test("the same fetch again needs no git", async () => {
  const commit = (await repo.git("rev-parse", "HEAD")).trim();
  const fetchAsCi = async () => {
    const cwd = await mkdtemp(join(forge.dir, "fetch-"));
    await run("git", ["init"], { cwd });
    const url = `${forge.network.knot}/${path}`;
    return (await run("git", ["fetch", "--depth=1", "--no-tags", url, commit], { cwd })).code;
  };
  expect(await fetchAsCi()).toBe(0);
  const config = join(forge.dir, "knot/repos", path, "config");
  const sound = await readFile(config);
  onTestFinished(() => writeFile(config, sound));
  await writeFile(config, "[no git can read this");
  expect(await fetchAsCi()).toBe(0);
});

test("a clone that shares another's pack still gets new tags and commits", async () => {
  await warm([]);
  const [first, second] = [await describeClone(), await describeClone()];
  expect(second).toBe(first);
  await repo.git("tag", "--annotate", "--message=One", "v1");
  await repo.git("push", "origin", "v1");
  expect(await describeClone()).toBe("v1");
  await repo.commit({ "b.txt": "more" });
  await repo.git("push", "origin", "main");
  expect(await describeClone()).toMatch(/^v1-1-g/);
});

test("no cache shows a repository to a stranger once it is private", async () => {
  await warm(views("main"));
  const want = `want ${(await repo.git("rev-parse", "HEAD")).trim()}\n`;
  const fetchPack = () =>
    fetch(`${forge.network.knot}/${path}/git-upload-pack`, {
      method: "POST",
      headers: {
        "git-protocol": "version=2",
        "content-type": "application/x-git-upload-pack-request",
      },
      body: `0012command=fetch\n00010032${want}0009done\n0000`,
    });
  expect(await (await fetchPack()).text()).toContain("PACK");
  await repo.knot.procedure("dev.skein.repo.updateSettings", { repo: path, visibility: "private" });
  // Its owner's read fills the knot's cache again.
  expect(
    (await repo.knot.query("sh.tangled.repo.blob", { repo: path, ref: "main", path: "a.txt" }))
      .content,
  ).toBe("version3");
  expect((await fetchPack()).status).toBe(401);
  for (const url of [...views("main"), onKnot("dev.skein.repo.getStamp")]) {
    const response = await fetch(url);
    expect([response.status, (await response.text()).includes("version3")], url).toEqual([
      404,
      false,
    ]);
  }
});
