import { readFileSync } from "node:fs";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { SKEIN } from "../../../e2e/support/up.ts";
import { alternate, type Row, type Sample, timed } from "../rig/measure.ts";
import { onPeers } from "../rig/peers.ts";
import type { Rig } from "../rig/rig.ts";
import { openSsh, webServer } from "../rig/yardsticks.ts";

const CI_CLONES = 20;
const SETTLE_MS = 200;
const MS_A_TICK = 10;
const WORKFLOW = "when: [{ event: push, branch: main }]\nsteps: [{ command: 'true' }]\n";

export async function* pushRows(rig: Rig): AsyncGenerator<Row> {
  const repo = await rig.repo("pushed", "usual");
  const { work, path } = repo;
  const plain = join(rig.dir, "plain.git");
  await rig.run("cp", "-a", repo.bare, plain);
  let count = 0;
  const pushTo =
    (remote: string): Sample =>
    async () => {
      // Each side has its own line of commits, so that each push brings one.
      await rig.git(work, "fetch", "--no-tags", remote, "main");
      await rig.git(work, "reset", "--hard", "FETCH_HEAD");
      await mkdir(join(work, ".tangled/workflows"), { recursive: true });
      await writeFile(join(work, ".tangled/workflows/a.yml"), WORKFLOW);
      await writeFile(join(work, "README.md"), `# Change ${++count}\n`);
      await rig.git(work, "add", "README.md", ".tangled");
      await rig.git(work, "commit", "--message=Change");
      let said = "";
      const ms = await timed(async () => (said = await rig.git(work, "push", remote, "main")));
      // Its run would take the cores that the next push needs.
      const pipeline = /pipelines\/(\w+)/.exec(said)?.[1];
      if (pipeline) await rig.run(SKEIN, "ci", "watch", pipeline, "-R", path);
      await setTimeout(SETTLE_MS);
      return ms;
    };
  const theirs = pushTo(`${await openSsh(rig, "plainSsh")}${plain}`);
  const common = { yardstick: "OpenSSH", unit: "ms" };
  yield {
    ...common,
    work: "Push, embedded SSH",
    target: { atMost: 0.7 },
    ...(await alternate(
      11,
      pushTo("origin"),
      theirs,
      await onPeers(rig, repo, ({ ssh, xrpc }) => (xrpc ? undefined : pushTo(ssh))),
    )),
  };
  yield {
    ...common,
    work: "Push, behind sshd",
    target: { atMost: 1.5 },
    ...(await alternate(
      9,
      pushTo(`${await openSsh(rig, "knotSsh")}/${path}`),
      theirs,
      await onPeers(rig, repo, ({ ssh, xrpc }) => (xrpc ? pushTo(ssh) : undefined)),
    )),
  };
}

export async function* cloneRows(rig: Rig): AsyncGenerator<Row> {
  const { network } = rig;
  const web = await webServer(rig);
  const inScratch = async (work: (folder: string) => Promise<number>): Promise<number> => {
    const folder = await mkdtemp(join(rig.dir, "clone-"));
    return work(folder).finally(() => rm(folder, { recursive: true }));
  };

  const large = await rig.repo("large", "large");
  // A new ref each time makes each clone a first one.
  const clone =
    (url: string): Sample =>
    async () => {
      await rig.git(large.bare, "update-ref", `refs/tags/at-${Date.now()}`, "main");
      return inScratch((folder) =>
        timed(() => rig.git(folder, "clone", "--bare", "--quiet", url, ".")),
      );
    };
  const first = { unit: "ms", target: { atMost: 1.1 } };
  yield {
    ...first,
    work: "First clone of the large repository, SSH",
    yardstick: "OpenSSH",
    ...(await alternate(
      7,
      clone(`${network.knotSsh}/${large.path}`),
      clone(`${await openSsh(rig, "plainSsh")}${large.bare}`),
      await onPeers(rig, large, ({ ssh }) => clone(ssh)),
    )),
  };
  yield {
    ...first,
    work: "The same, HTTP",
    yardstick: "http-backend",
    ...(await alternate(
      7,
      clone(`${network.knot}/${large.path}`),
      clone(`${web.url}/git/large`),
      await onPeers(rig, large, ({ http }) => clone(http)),
    )),
  };

  const usual = await rig.repo("usual", "usual");
  const fetchAsCi =
    (url: string, pid: number | undefined): Sample =>
    async (round) => {
      const commit = (await rig.git(usual.bare, "rev-parse", `main~${round}`)).trim();
      const before = cpuMs(pid);
      for (let count = 0; count < CI_CLONES; count++)
        await inScratch((folder) =>
          timed(() =>
            rig
              .git(folder, "init")
              .then(() => rig.git(folder, "fetch", "--depth=1", "--no-tags", url, commit)),
          ),
        );
      return cpuMs(pid) - before;
    };
  yield {
    work: `${CI_CLONES} shallow fetches of a commit, server CPU`,
    yardstick: "http-backend",
    unit: "ms",
    target: { atMost: 0.3 },
    ...(await alternate(
      7,
      fetchAsCi(`${network.knot}/${usual.path}`, network.pids.knot),
      fetchAsCi(`${web.url}/git/usual`, web.pid),
      await onPeers(rig, usual, ({ http, pid }) => fetchAsCi(http, pid)),
    )),
  };
}

/** Of a process, and of its children that have ended. */
function cpuMs(pid: number | undefined): number {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").replace(/.*\) /, "").split(" ");
  return fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks) * MS_A_TICK, 0);
}
