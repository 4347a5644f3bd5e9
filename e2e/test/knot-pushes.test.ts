import { randomBytes } from "node:crypto";
import { existsSync, globSync } from "node:fs";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, afterEach, expect, test } from "vitest";
import { Forge, run, workflow } from "../support/forge.ts";
import { SOON, TestKnot } from "../support/knot.ts";

const SETTINGS = {
  KNOT_REPO_MAX_PUSH_MB: "2",
  KNOT_REPO_MAX_SIZE_MB: "3",
  KNOT_REPO_UPKEEP_DELAY: "2s",
};
const knot = await TestKnot.start(await Forge.shared(), SETTINGS);
afterAll(() => knot.stop());
const hooks = join(knot.dir, "repos", "hooks");
afterEach(() => rm(hooks, { recursive: true, force: true }));
const api = knot.api();

async function addHook(path: string, script: string) {
  await mkdir(join(hooks, path, ".."), { recursive: true });
  await writeFile(join(hooks, path), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
}

async function pushedRepo(choices = {}) {
  const repo = await knot.newRepo(choices);
  await repo.commit({ "a.txt": "a" });
  await repo.git("push", "origin", "main");
  return repo;
}

test("a protected branch only moves forward, and hidden refs do not move at all", async () => {
  const repo = await pushedRepo();
  await repo.git("push", "origin", "main:release/1", "main:topic");
  const protectedBranches = ["main", "release/*"];
  await api.procedure("dev.skein.repo.updateSettings", { repo: repo.uri, protectedBranches });
  await repo.commit();
  await repo.git("push", "origin", "main", "main:topic");
  await repo.git("commit", "--amend", "--allow-empty", "--message", "Rewritten");
  const refusal = async (refspec: string) =>
    (await repo.attempt(["push", "origin", refspec])).output;
  expect(await refusal("+main")).toContain("main is protected, and cannot be force-pushed");
  expect(await refusal(":release/1")).toContain("release/1 is protected, and cannot be deleted");
  expect(await refusal("main:refs/hidden/a/b")).toContain("hidden ref");
  await expect(
    api.procedure("sh.tangled.repo.deleteBranch", { repo: repo.uri, branch: "release/1" }),
  ).rejects.toThrow("protected");
  await repo.git("push", "origin", "+main:topic");
  const newSha = await repo.git("rev-parse", "HEAD");
  const frames = await knot.events(({ event }) => event.newSha === newSha);
  expect(frames.at(-1)!.event.ref).toBe("refs/heads/topic");
});

test("the message of the day shows, and the operator's hooks run in name order", async () => {
  const repo = await pushedRepo();
  const motd = join(knot.dir, "repos", "motd");
  await writeFile(motd, "Back up on Friday\n");
  await addHook("pre-receive.d/20-second", "echo second");
  await addHook("pre-receive.d/10-first", 'read old new ref; echo "first $ref $GIT_USER_DID"');
  await addHook("update.d/10", '[ "$1" != refs/heads/banned ]');
  await addHook("post-receive.d/10", 'echo "moved $(wc -l)"');
  const { output } = await repo.attempt(["push", "origin", "main:allowed", "main:banned"]);
  await rm(motd);
  expect(output).toMatch(
    new RegExp(`Friday.*first refs/heads/allowed ${knot.owner.did}.*second.*moved 1`, "s"),
  );
  expect(await repo.git("ls-remote", "--heads", "origin")).not.toContain("banned");
  await addHook("pre-receive.d/15", "exit 1");
  expect((await repo.attempt(["push", "origin", "main:later"])).output).toContain("declined");
});

test("broken objects, large pushes and full repositories are refused", async () => {
  const repo = await pushedRepo();
  const tree = await repo.git("rev-parse", "HEAD^{tree}");
  const hash = ["hash-object", "-t", "commit", "-w", "--stdin", "--literally"];
  const text = `tree ${tree}\nauthor nobody\ncommitter nobody\n\nBroken\n`;
  const broken = (await repo.attempt(hash, knot.owner, text)).stdout.trim();
  const push = async (refspec: string) => (await repo.attempt(["push", "origin", refspec])).output;
  expect(await push(`${broken}:refs/heads/broken`)).toContain("missingEmail");

  await repo.commit({ one: randomBytes(1_800_000) });
  await repo.commit({ two: randomBytes(1_800_000) });
  expect(await push("main")).toContain("at most 2 MiB in one push");
  await repo.git("push", "origin", "main~:refs/heads/half");
  expect(await push("main")).toContain("quota for a repository is 3 MiB");
  await repo.git("push", "origin", ":half");
});

test("5,000 refs each give an event, and ten of them a pipeline", async () => {
  const repo = await knot.newRepo();
  const sha = await repo.commit({ ".tangled/workflows/a.yml": workflow(["true"]) });
  const creations = Array.from({ length: 4999 }, (_, n) => `create refs/heads/b${n} ${sha}\n`);
  await repo.attempt(["update-ref", "--stdin"], knot.owner, creations.join(""));
  expect(await repo.git("push", "--quiet", "--all", "origin")).toContain(
    "at most 10 pipelines, from its first 50 refs; the workflows of 4990 more were not run",
  );
  await repo.git("push", "-o", "skip-ci", "origin", "main:last");
  const frames = await knot.events(({ event }) => event.ref === "refs/heads/last");
  const ours = frames.filter(({ event }) => event.repoRkey === repo.rkey);
  const pipelines = ours.filter(({ nsid }) => nsid === "sh.tangled.pipeline");
  expect([ours.length - pipelines.length, pipelines.length]).toEqual([5001, 10]);
  expect(JSON.stringify(pipelines)).toContain("refs/heads/main");
});

test("after kill -9, the refs that moved have events, and no other moves later", async () => {
  const repo = await pushedRepo();
  const [reached, gate] = [join(knot.dir, "reached"), join(knot.dir, "gate")];
  await run("mkfifo", [reached, gate]);
  await addHook(
    "update.d/hold",
    `[ "$1" = refs/heads/b ] || exit 0; echo $$ > "${reached}"; read line < "${gate}"`,
  );
  const pushing = repo.attempt(["push", "origin", "main:a", "main:b"]);
  const hookPid = (await readFile(reached, "utf8")).trim();
  const parentOf = async (pid: string) =>
    /^PPid:\s+(\d+)/m.exec(await readFile(`/proc/${pid}/status`, "utf8"))![1]!;
  const gitPid = await parentOf(await parentOf(hookPid));
  await knot.stop("SIGKILL");
  await pushing;
  await knot.restart(SETTINGS);
  const status = await readFile(`/proc/${gitPid}/status`, "utf8").catch(() => "State: Z");
  expect(status).toMatch(/State:\s+Z/);
  await writeFile(gate, "\n");

  await repo.git("push", "origin", "main:c");
  const frames = await knot.events(
    ({ event }) => event.repoName === repo.name && event.ref === "refs/heads/c",
  );
  const announced = frames.flatMap(({ event }) => (event.repoName === repo.name ? event.ref : []));
  expect(announced).toEqual(["refs/heads/main", "refs/heads/a", "refs/heads/c"]);
  expect((await repo.git("ls-remote", "--heads", "origin")).match(/refs\S+/g)).toEqual(
    announced.sort(),
  );
});

test("a SHA-256 repository takes pushes, and gives shallow and partial clones", async () => {
  const repo = await pushedRepo({ objectFormat: "sha256" });
  const sha = await repo.commit({ "b.txt": "b" });
  await repo.git("push", "origin", "main", "main:topic");
  await api.procedure("sh.tangled.repo.deleteBranch", { repo: repo.uri, branch: "topic" });
  await knot.events(({ event }) => event.oldSha === sha && event.newSha === "0".repeat(64));
  for (const [index, base] of [knot.url, knot.sshUrl].entries()) {
    const clone = `clone-${index}`;
    await repo.git(
      "clone",
      "--bare",
      "--depth=1",
      "--filter=blob:none",
      `${base}/${repo.path}`,
      clone,
    );
    const objects = await repo.git("-C", clone, "rev-list", "--objects", "--missing=print", "HEAD");
    expect(objects.split("\n").map((line) => line.startsWith("?"))).toEqual([
      false,
      false,
      true,
      true,
    ]);
    expect(objects).toContain(sha);
  }
});

test("a pushed repository gets a bitmap and a commit graph, again and again", async () => {
  const repo = await pushedRepo();
  const has = (glob: string) => globSync(glob, { cwd: join(repo.bare, "objects") }).length;
  await expect.poll(() => has("pack/*.bitmap") && has("info/commit-graphs/*.graph"), SOON).toBe(1);
  await repo.commit({ "b.txt": "b" });
  await repo.git("push", "origin", "main");
  await expect.poll(() => has("pack/multi-pack-index-*.bitmap"), SOON).toBe(1);
  expect(existsSync(join(repo.bare, "packed-refs"))).toBe(true);
});

test("a mirror reports failure, retries, gets no hidden refs, and has a key to rotate", async () => {
  const [source, target] = [await pushedRepo(), await knot.newRepo()];
  await source.git("-C", source.bare, "update-ref", "refs/hidden/a/b", "main");
  const repo = source.uri;
  const url = `${knot.sshUrl}/${target.path}`;
  const { mirror } = await api.procedure("dev.skein.mirror.add", { repo, url });
  const { id } = mirror;
  const state = async () => (await api.query("dev.skein.mirror.list", { repo })).mirrors[0]!;
  const mirrored = () => target.git("-C", target.bare, "for-each-ref", "--format=%(refname:short)");

  await source.git("push", "origin", "main:topic");
  await knot.events(({ nsid }) => nsid === "dev.skein.repo.mirrorFailed");
  expect(await source.git("push", "origin", "main:refs/tags/v1")).toContain(
    `warning: the last push to the mirror ${url} failed`,
  );
  await knot.owner.publish(mirror.publicKey);
  await expect.poll(state, SOON).toMatchObject({ pending: false });
  expect((await state()).lastError).toBeUndefined();
  await source.git("push", "origin", ":topic");
  await expect.poll(mirrored, SOON).toBe("main\nv1");

  const rotated = await knot.ssh(knot.owner, `mirror rotate ${source.path} ${id}`);
  expect(rotated.stdout).toContain((await state()).publicKey);
  await api.procedure("dev.skein.mirror.sync", { repo, id });
  await expect.poll(state, SOON).toHaveProperty("lastError");
  await api.procedure("dev.skein.mirror.remove", { repo, id });
  expect(await state()).toBeUndefined();
});
