// What the tests of pull requests share: a target on the network's knot, and an author on a second knot.
import { execFileSync } from "node:child_process";
import type { Session } from "@skein/atproto/session";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { type MergeOptions, mergePull } from "@skein/forge/pulls/merge";
import { type NewPull, openPull, resubmitPull } from "@skein/forge/pulls/open";
import type { PullDetails } from "@skein/forge/pulls/views";
import type { Page } from "playwright-core";
import { afterAll, expect } from "vitest";
import { pageFaults } from "./accessibility.ts";
import { Forge, type TestRepo } from "./forge.ts";
import { SOON, TestKnot } from "./knot.ts";
import { signedInPage } from "./sign-in.ts";
import { newCiRepo } from "./spindle.ts";
import { PNG } from "./story.ts";

export const forge = await Forge.shared();
export const far = await TestKnot.start(forge);
export const author = far.owner;
await author.session.put("sh.tangled.knot", new URL(far.url).host, {
  createdAt: new Date().toISOString(),
});
export const appview = new XrpcClient(forge.network.appview, { name: "appview" });
export const ownerPage = await signedInPage(forge, forge.owner);
export const page = await signedInPage(forge, author, { javaScriptEnabled: false });
afterAll(() =>
  Promise.all([far.stop(), ...[page, ownerPage].map((each) => each[Symbol.asyncDispose]())]),
);

export const now = () => new Date().toISOString();
export const lines = (changes: Record<number, string> = {}) =>
  Array.from({ length: 30 }, (_, index) => `${changes[index + 1] ?? `line ${index + 1}`}\n`).join(
    "",
  );
export const onPulls = (command: string) =>
  `when: [{ event: pull_request, branch: main }]\nsteps:\n  - command: ${JSON.stringify(command)}\n`;
export const diffLines = (shown: Page) =>
  shown.locator("td.text.added, td.text.deleted").allInnerTexts();

/** A pushed repository, and its pulls as the appview gives them. */
export async function newTarget(files: Record<string, string>) {
  const repo = await newCiRepo(forge);
  await repo.commit(files, "Start");
  await repo.git("push", "origin", "main");
  const path = `${forge.owner.handle}/${repo.name}`;
  const branch = (name: string) => ({
    uri: repo.uri,
    name: repo.name,
    knotUrl: forge.network.knot,
    branch: name,
  });
  const details = (number: number) =>
    appview.query("dev.skein.appview.getPull", { repo: path, number });
  const pulls = async () =>
    (await appview.query("dev.skein.appview.listPulls", { repo: path })).pulls;
  return Object.assign(repo, {
    path,
    branch,
    details,
    pulls,
    url: `${forge.network.knot}/${path}`,
    async open(session: Session, request: Omit<NewPull, "target">) {
      const uri = (await openPull(session, { target: branch("main"), ...request })).at(-1);
      const find = async () => (await pulls()).find((each) => each.uri === uri);
      await expect.poll(find, SOON).toBeDefined();
      return details((await find())!.number);
    },
    merge: (seen: PullDetails, how: boolean | Partial<MergeOptions> = false) =>
      mergePull(repo.session, seen, {
        ...(typeof how === "boolean" ? { squash: how } : how),
        readPatch: () => Promise.reject(new Error("unused")),
      }),
    bytes: (...args: string[]) => execFileSync("git", args, { cwd: repo.folder }),
  });
}

export async function look(shown: Page, name: string) {
  if (!process.env.SHOTS) return;
  await shown.screenshot({ path: `${process.env.SHOTS}/${name}.png`, fullPage: true });
}

export type Target = Awaited<ReturnType<typeof newTarget>>;

export const awaitImport = (repo: string) =>
  expect
    .poll(() => far.api().query("dev.skein.repo.getImport", { repo }), SOON)
    .toMatchObject({ state: "done" });

/** Opens pull 1 from a fork on the second knot. Its one commit makes line 5 "good". */
export async function openFromFork(repo: Target) {
  const fork = await far.newRepo({ source: repo.url, parent: repo.uri });
  await awaitImport(fork.uri);
  await fork.git("pull", "origin", "main");
  await fork.git("switch", "--create", "fix/#1");
  await fork.commit({ "a.txt": lines({ 5: "good" }), "logo.png": PNG }, "Brighten line 5");
  await fork.git("push", "origin", "HEAD");
  const source = { uri: fork.uri, name: fork.name, knotUrl: far.url, branch: "fix/#1" };
  return { fork, seen: await repo.open(author.session, { source }) };
}

export const firstLinePatch = (from: string, to: string) =>
  `--- a/a.txt\n+++ b/a.txt\n@@ -1,2 +1,2 @@\n-${from}\n+${to}\n line 2\n`;

/** Opens a pull from a patch that changes the first line to "1st". */
export const openPatch = (repo: Target, from = "line 1") =>
  repo.open(author.session, {
    title: "Another first line",
    source: Buffer.from(firstLinePatch(from, "1st")),
  });

export async function resubmitPatch(repo: Target, seen: PullDetails, from: string, to: string) {
  await resubmitPull(author.session, seen, Buffer.from(firstLinePatch(from, to)));
  await expect.poll(async () => (await repo.details(1)).pull.rounds, SOON).toHaveLength(2);
  return repo.details(1);
}

/** Pushes a commit for each name, with the header that Jujutsu writes. */
export async function pushChanges(repo: TestRepo, ...names: string[]) {
  await repo.git("switch", "--force-create", "stack", "origin/main");
  for (const name of names) {
    await repo.commit({ [name]: name }, `Add ${name}`);
    const input = `${await repo.git("cat-file", "commit", "HEAD")}\n`.replace(
      "\n\n",
      `\nchange-id ${name.repeat(32)}\n\n`,
    );
    const { stdout } = await repo.gitAs(
      forge.owner,
      ["hash-object", "-w", "-t", "commit", "--stdin"],
      { input },
    );
    await repo.git("reset", "--hard", stdout.trim());
  }
  await repo.git("push", "--force", "origin", "stack");
}

/** Pushes a new branch of the repository with one commit, and goes back to main. */
export async function pushBranch(
  repo: Target,
  name: string,
  files: Record<string, string>,
  { message = `Change ${name}`, from = "main" } = {},
) {
  await repo.git("switch", "--force-create", name, from);
  const sha = await repo.commit(files, message);
  const output = await repo.git("push", "--force", "origin", name);
  await repo.git("switch", "main");
  return { sha, output, source: repo.branch(name) };
}

export async function moveMain(repo: Target, files: Record<string, string> = { moved: "on\n" }) {
  const sha = await repo.commit(files, "Move on");
  await repo.git("push", "origin", "main");
  return sha;
}

export const awaitState = (repo: Target, number: number, state: string) =>
  expect.poll(async () => (await repo.details(number)).pull.state, SOON).toBe(state);

/** Checks a page wide and at 375 px, and keeps a picture of each if `SHOTS` names a folder. */
export async function lookBothWays(shown: Page, name: string) {
  const wide = shown.viewportSize()!;
  await look(shown, name);
  await shown.setViewportSize({ width: 375, height: 800 });
  await look(shown, `${name}-375`);
  const faults = await pageFaults(shown);
  await shown.setViewportSize(wide);
  expect(faults, name).toEqual([]);
}
