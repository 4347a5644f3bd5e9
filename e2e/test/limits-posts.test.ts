import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { beforeEach, expect, test } from "vitest";
import { Forge } from "../support/forge.ts";
import { expectNoneToFall, fill, LONG, MIB, newRepo, SLOWLY, times } from "../support/limits.ts";
import { signedInPage, submit } from "../support/sign-in.ts";
import { PNG } from "../support/story.ts";

const forge = await Forge.shared();
const { network } = forge;
const appview = new XrpcClient(network.appview, { name: "appview" });

beforeEach(expectNoneToFall);

test.for([
  ["short", "Hello"],
  ["64 KiB", fill("Some *words* and a [link](a.md) in a sentence of usual length.\n\n", 65_000)],
])("an issue with 1,001 %s comments shows the last", LONG, async ([, text]) => {
  const { session, uri, path, shown } = await newRepo(forge);
  const createdAt = (n: number) => new Date(Date.now() - 1e7 + n * 1000).toISOString();
  const rkey = await session.create("sh.tangled.repo.issue", {
    repo: uri,
    title: "Busy",
    createdAt: createdAt(0),
  });
  const issue = `at://${session.did}/sh.tangled.repo.issue/${rkey}`;
  for (let batch = 0; batch < 77; batch++) {
    const bodies = times(13, (at) => batch * 13 + at + 1).map((n) => ({
      issue,
      body: `Comment ${n}.\n\n${text}`,
      createdAt: createdAt(n),
    }));
    await Promise.all(bodies.map((each) => session.create("sh.tangled.repo.issue.comment", each)));
  }
  const listed = () => appview.query("dev.skein.appview.listIssues", { repo: path });
  await expect.poll(async () => JSON.stringify(await listed()), SLOWLY).toContain(":1001");
  const page = await shown("issues/1");
  expect(page).toContain("Only the last");
  expect([1, 2, 1001].map((n) => page.includes(`Comment ${n}.`))).toEqual([
    false,
    text!.length < 100,
    true,
  ]);
});

test("the largest forms are read, and larger ones are refused by name", LONG, async () => {
  const repo = await newRepo(forge);
  await repo.git("tag", "--annotate", "--message", "One", "v1");
  await repo.git("push", "origin", "v1");
  await using page = await signedInPage(forge);
  const upload = async (path: string, label: string, bytes: number) => {
    const file = join(forge.dir, `upload-${bytes}`);
    await writeFile(file, Buffer.concat([PNG], bytes));
    await page.goto(path);
    await page.getByLabel(label).setInputFiles(file);
    return submit(page, await page.locator("form:has([type=file]) button").last().innerText());
  };
  const release = `${repo.page}/tags/v1`;
  expect(await upload(release, "Attach a file", 50 * MIB + 1)).toContain("at most 50 MiB");
  expect(await upload(release, "Attach a file", 50 * MIB)).toMatch(/is attached|too large/i);
  expect(await upload("/settings/profile", "Picture", 16 * MIB - 9000)).toContain("up to 1 MB");
  expect(await upload("/settings/profile", "Picture", 1_000_001)).toContain("up to 1 MB");
  expect(await upload("/settings/profile", "Picture", 16 * MIB)).toContain("at most 16 MiB");
  const form = await page.request.post(`${repo.page}/issues/new`, {
    data: "x".repeat(2 * MIB + 1),
  });
  expect(await form.text()).toContain("at most 2 MiB");
});
