import { join } from "node:path";
import { expect, test } from "vitest";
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

test("no cache shows a repository to a stranger once it is private", async () => {
  await warm(views("main"));
  await repo.knot.procedure("dev.skein.repo.updateSettings", { repo: path, visibility: "private" });
  // Its owner's read fills the knot's cache again.
  expect(
    (await repo.knot.query("sh.tangled.repo.blob", { repo: path, ref: "main", path: "a.txt" }))
      .content,
  ).toBe("version3");
  for (const url of [...views("main"), onKnot("dev.skein.repo.getStamp")]) {
    const response = await fetch(url);
    expect([response.status, (await response.text()).includes("version3")], url).toEqual([
      404,
      false,
    ]);
  }
});
