// A step finds an ordinary machine and an ordinary clone.
import { readdir } from "node:fs/promises";
import { serviceDid } from "@skein/atproto/names";
import { expect, test, vi } from "vitest";
import { engineOf, HOLD, inUse, release } from "../support/containers.ts";
import { Forge, workflow } from "../support/forge.ts";
import { newCiRepo, startSpindle } from "../support/spindle.ts";
import { logOf, printed, resultOf, untilLogged } from "../support/streams.ts";

const forge = await Forge.shared();
const ON_PUSH = 'when: [{event: push, branch: "**"}]';

async function outputOf(text: string, repo?: Awaited<ReturnType<typeof newCiRepo>>) {
  const { pipeline, output } = await (repo ?? (await newCiRepo(forge))).pushWorkflows({
    "t.yml": text,
  });
  expect(pipeline, output).not.toBe("");
  return printed(await logOf(forge, pipeline, "t.yml")).split("\n");
}

test("there are accounts and a /tmp that lasts, also for a step that drops root", async () => {
  const lines = await outputOf(`${ON_PUSH}
dependencies: {nixpkgs: [openssh]}
steps:
  - command: whoami; stat -c %a /tmp /var/tmp; echo kept > /tmp/note; ssh -TG host | head -2
  - user: builder
    command: whoami; cat /tmp/note; mktemp >/dev/null; touch made ~/made; git status --short
  - command: git status --short`);
  expect(lines).toEqual([
    "root",
    "1777",
    "1777",
    "host host",
    "user root",
    "builder",
    "kept",
    "?? made",
    "?? made",
  ]);
});

test("a daemon that a step of one command stops is gone", async () => {
  const script = `pid=$(sh -c 'sleep 300 >/dev/null 2>&1 & echo $!'); kill $pid
    while kill -0 $pid 2>/dev/null; do sleep 0.05; done; echo gone`;
  const reaper = `const { execSync } = require("child_process");
    const pid = Number(execSync("sleep 300 >/dev/null 2>&1 & echo $!"));
    process.kill(pid);
    const timer = setInterval(() => {
      try { process.kill(pid, 0); } catch { console.log("gone"); clearInterval(timer); }
    }, 50);`;
  const repo = await newCiRepo(forge);
  await repo.commit({ "stop.cjs": reaper });
  const extra = "dependencies: {nixpkgs: [nodejs]}\ntimeout: 60s";
  expect(await outputOf(workflow([script, "node stop.cjs"], extra), repo)).toEqual([
    "gone",
    "gone",
  ]);
});

test("steps take a folder, a shell, conditions and earlier steps' variables", async () => {
  const repo = await newCiRepo(forge);
  await repo.commit({ "web/file": "" });
  const { pipeline } = await repo.pushWorkflows({
    "t.yml": `${ON_PUSH}
environment: {NIX_CONFIG: "max-jobs = 3"}
steps:
  - {workdir: web, command: 'ls; echo "A=1 2" >> $SKEIN_ENV; echo "PATH=/own:$PATH" >> $SKEIN_ENV'}
  - {command: 'echo "$A \${PATH%%:*}"; echo "$NIX_CONFIG"; exit 4', allow_failure: true}
  - {command: echo on a tag, when: [{event: push, tag: "v*"}]}
  - {shell: "cat {0}", command: "read by cat"}
  - {workdir: absent, command: echo elsewhere}
  - {command: echo after a failure}
  - {command: echo to report it, when: {status: failure}}
  - {command: echo to clean up, when: {status: always}}`,
  });
  const log = await logOf(forge, pipeline, "t.yml");
  expect(printed(log).split("\n")).toEqual([
    "file",
    "1 2 /own",
    "max-jobs = 3",
    "extra-experimental-features = nix-command flakes",
    "build-users-group =",
    "read by cat",
    expect.stringMatching(/absent.*No such file/),
    "to report it",
    "to clean up",
  ]);
  const skipped = log.filter((line) => line.skipped && line.step_status === "end");
  expect(skipped).toHaveLength(2);
  expect(await resultOf(forge, pipeline, "t.yml")).toMatchObject({ status: "failed" });
});

test("/nix is not copied, and what a step adds to it is all that is stored", async () => {
  const repo = await newCiRepo(forge);
  const { pipeline } = await repo.pushWorkflows({
    "t.yml": workflow([`echo new > /nix/added; echo started; ${HOLD}`]),
  });
  await untilLogged(forge, pipeline, "t.yml", "started");
  const { volumes } = await inUse(forge);
  const names = volumes.map(({ Name }) => Name);
  expect(names.filter((name) => name.endsWith("-copy"))).toEqual([]);
  const changes = engineOf(forge).getVolume(names.find((name) => name.endsWith("-changes"))!);
  if (process.getuid?.() === 0)
    expect(await readdir((await changes.inspect()).Mountpoint)).toEqual(["added"]);
  await release(forge);
  expect(await resultOf(forge, pipeline, "t.yml")).toMatchObject({ status: "success" });
});

test("`depth: 0` is the whole history, and an annotated tag's run is told its commit", async () => {
  const repo = await newCiRepo(forge);
  await repo.commit();
  await repo.git("tag", "--annotate", "v1.0", "--message", "one");
  const sha = await repo.commit({
    ".tangled/workflows/t.yml": `when: [{event: push, tag: "v2*"}]
clone: {depth: 0, tags: true}
steps: [{command: 'git rev-list --count HEAD; git describe HEAD~; git describe; echo $TANGLED_COMMIT_SHA'}]`,
  });
  await repo.git("push", "origin", "main", "v1.0");
  await repo.git("tag", "--annotate", "v2.0", "--message", "two");
  const [, pipeline] = /pipelines\/(\w+)/.exec(await repo.git("push", "origin", "v2.0"))!;
  expect(printed(await logOf(forge, pipeline!, "t.yml"))).toBe(`2\nv1.0\nv2.0\n${sha}`);
});

test("`git fetch origin` reads a private repository, and the step's token opens nothing else", async () => {
  await using spindle = await startSpindle(forge, { SPINDLE_PIPELINES_NETWORK: "host" });
  const [repo, other] = [
    await newCiRepo(spindle.forge, { visibility: "private" }),
    await newCiRepo(spindle.forge, { visibility: "private" }),
  ];
  await other.commit();
  await other.git("push", "origin", "main");
  await repo.commit({}, "On the side");
  await repo.git("push", "origin", "main:side");
  const header = "$(git config --get-urlmatch http.extraHeader $TANGLED_REPO_URL)";
  const otherUrl = `${forge.network.knot}/${forge.owner.did}/${other.name}`;
  const { pipeline } = await repo.pushWorkflows({
    "t.yml": workflow([
      "git fetch -q origin && git log -1 --format=%s origin/side",
      `git -c http.extraHeader="${header}" ls-remote ${otherUrl} &>/dev/null || echo no other`,
      "git push origin HEAD:refs/heads/made &>/dev/null || echo no push",
    ]),
  });
  const { token } = await repo.session.pds.query("com.atproto.server.getServiceAuth", {
    aud: serviceDid(new URL(spindle.forge.network.spindle).host),
    lxm: "dev.skein.spindle.readLogs",
  });
  const url = `${spindle.forge.network.spindle}/logs/${new URL(forge.network.knot).host}/${pipeline}/t.yml`;
  const log = await vi.waitFor(async () => {
    const answer = await fetch(url, { headers: { authorization: `Bearer ${token}` } });
    expect(answer.status).toBe(200);
    return answer.text();
  }, 60_000);
  expect(log).toContain("Step 1\nOn the side\n==> Step 2\nno other\n==> Step 3\nno push\n");
});

test("`set -x` shows no secret that has a quote or a letter beyond ASCII", async () => {
  const repo = await newCiRepo(forge);
  const secrets = { QUOTE: "it's-zq-secret", LETTER: "pässwört-zq" };
  for (const [key, value] of Object.entries(secrets))
    await repo.spindle.procedure("sh.tangled.repo.addSecret", { repo: repo.uri, key, value });
  const lines = await outputOf(workflow(['set -x; : "$QUOTE" "a $LETTER"']), repo);
  expect(lines).toEqual([expect.stringMatching(/^\+ : '\*\*\*' \$?'a \*\*\*'$/)]);
});
