import { approveRun, mergePull } from "@skein/forge/pulls/merge";
import { openPull, resubmitPull } from "@skein/forge/pulls/open";
import { writeStatus } from "@skein/forge/pulls/write";
import type { Session } from "@skein/atproto/session";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { expect, test } from "vitest";
import { Forge } from "../support/forge.ts";
import { SOON } from "../support/knot.ts";
import { newCiRepo } from "../support/spindle.ts";
import { logOf, printed, readUntil } from "../support/streams.ts";
import { whileDown } from "../support/up.ts";

const forge = await Forge.shared();
const appview = new XrpcClient(forge.network.appview, { name: "appview" });
const guest = await forge.signIn(forge.guest);

const on = (types: string) =>
  `when: { event: pull_request, branch: main${types} }\nsteps: [{ command: "echo $TANGLED_PR_ACTION" }]`;

/** A repository with a branch to offer. */
async function newTarget() {
  const repo = await newCiRepo(forge);
  await repo.pushWorkflows({
    "end.yml": on(", types: [closed, merged]"),
    "first.yml": on(", types: opened"),
    "test.yml": on(""),
  });
  await repo.git("switch", "--create", "idea");
  await repo.commit({ new: "text" });
  await repo.git("push", "origin", "idea");
  const branch = (name: string) => ({
    uri: repo.uri,
    name: repo.name,
    knotUrl: forge.network.knot,
    branch: name,
  });
  const details = () =>
    appview.query("dev.skein.appview.getPull", {
      repo: `${forge.owner.did}/${repo.name}`,
      number: 1,
    });
  return Object.assign(repo, {
    branch,
    details,
    async open(session: Session, source) {
      const [uri] = await openPull(session, { source, target: branch("main") });
      await expect.poll(() => details().catch(() => undefined), SOON).toBeDefined();
      return uri!;
    },
    merge: async () =>
      mergePull(repo.session, await details(), {
        readPatch: () => Promise.reject(new Error("unused")),
      }),
    /** Every pipeline of the repository's pulls, up to the first of this type. */
    async runsUntil(type: string) {
      const pullOf = ({ event }) =>
        event.triggerMetadata?.repo.repo === repo.name && event.triggerMetadata.pullRequest;
      const frames = await readUntil(
        `${forge.network.knot}/events?cursor=1`,
        (frame) => pullOf(frame)?.type === type,
      );
      return frames.filter(pullOf).map(({ rkey, event: { triggerMetadata, workflows } }) => ({
        rkey,
        what: `${triggerMetadata.pullRequest.type}: ${workflows.map(({ name }) => name)}`,
        hasSecrets: !triggerMetadata.sourceRepo,
      }));
    },
  });
}

test("each thing that happens to a pull starts its workflows once, and the round keeps its run", async () => {
  const repo = await newTarget();
  const pull = await repo.open(repo.session, repo.branch("idea"));
  await repo.runsUntil("opened");
  await repo.commit({ new: "better" });
  await repo.git("push", "origin", "idea");
  await resubmitPull(repo.session, await repo.details());
  const own = (await repo.runsUntil("synchronize")).at(-1)!;
  expect(printed(await logOf(forge, own.rkey, "test.yml"))).toBe("create");

  // None of these changes the state, or is its author's to say.
  await writeStatus(repo.session, pull, "open");
  await writeStatus(guest, pull, "closed");
  await writeStatus(guest, pull, "merged");
  await whileDown(forge.dir, "knot", async () => {
    await writeStatus(repo.session, pull, "closed");
    await writeStatus(repo.session, pull, "closed");
    await writeStatus(repo.session, pull, "open");
  });
  await repo.runsUntil("reopened");
  await expect.poll(async () => (await repo.details()).pull.rounds, SOON).toHaveLength(2);
  await repo.merge();

  const runs = await repo.runsUntil("merged");
  expect(runs.map(({ what }) => what)).toEqual([
    "opened: first.yml,test.yml",
    "synchronize: test.yml",
    "closed: end.yml",
    "reopened: test.yml",
    "merged: end.yml",
  ]);
  expect(runs.every(({ hasSecrets }) => hasSecrets)).toBe(true);
  expect(printed(await logOf(forge, runs.at(-1)!.rkey, "end.yml"))).toBe("merged");
  const { patch } = (await repo.details()).pull.rounds.at(-1)!;
  const { rounds } = await repo.knot.query("dev.skein.pull.listRounds", {
    repo: repo.uri,
    pull,
    patch,
  });
  expect(rounds.at(-1)?.pipeline).toBe(own.rkey);
});

test("a stranger's pull runs nothing until it is approved, then each type once, and gets no secrets", async () => {
  const repo = await newTarget();
  const patch = Buffer.from(`${await repo.git("format-patch", "--stdout", "main")}\n`);
  const pull = await repo.open(guest, patch);
  await writeStatus(repo.session, pull, "closed");
  await writeStatus(guest, pull, "open");
  // Changes are taken in order, so another repository's pipeline shows that those two were seen.
  const other = await newTarget();
  await writeStatus(other.session, await other.open(other.session, other.branch("idea")), "closed");
  await other.runsUntil("closed");

  await approveRun(repo.session, (await repo.details()).pull);
  for (const state of ["closed", "open", "closed", "open", "merged"] as const)
    await writeStatus(guest, pull, state);
  await repo.merge();
  const runs = await repo.runsUntil("merged");
  expect(runs.map(({ what }) => what)).toEqual([
    "opened: first.yml,test.yml",
    "closed: end.yml",
    "reopened: test.yml",
    "merged: end.yml",
  ]);
  expect(runs.some(({ hasSecrets }) => hasSecrets)).toBe(false);
  await expect
    .poll(async () => (await fetch(`${repo.page}/pipelines`)).text(), SOON)
    .toMatch(/a patch \(untrusted\).*pull !1 merged/);
  expect((await repo.details()).builds[0]?.later?.map(({ type }) => type)).toEqual([
    "closed",
    "reopened",
    "merged",
  ]);
});
