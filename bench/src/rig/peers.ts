// Other forges, for columns of their own. Their defaults are public services, so they run only in scripts/isolated.
import { mkdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { startOpenSsh } from "../../../e2e/support/openssh.ts";
import { freePort } from "../../../e2e/support/servers.ts";
import { serveHandles, startPeer } from "../../../e2e/support/tangled.ts";
import { SKEIN } from "../../../e2e/support/up.ts";
import type { Sample } from "./measure.ts";
import type { BenchRepo, Rig } from "./rig.ts";

/** A repository as a peer serves it. */
export interface PeerRepo {
  name: string;
  bare: string;
  ssh: string;
  http: string;
  pid: number | undefined;
  /** Where it answers Tangled's methods, if it does. */
  xrpc?: string;
}

type Create = (name: string) => Promise<PeerRepo>;

const PEERS = [
  { name: "Tangled's knot", program: process.env.TANGLED_KNOT_BIN, start: startTangled },
  { name: "Soft Serve", program: process.env.SOFT_SERVE_BIN, start: startSoftServe },
].filter(({ program }) => program);

export const PEER_NAMES: string[] = PEERS.map(({ name }) => name);

/** A sample for each peer that can do the work, on a copy of the repository with the same packs. */
export async function onPeers(
  rig: Rig,
  repo: BenchRepo,
  sampleOf: (copy: PeerRepo) => Sample | undefined,
): Promise<Record<string, Sample>> {
  const samples: Record<string, Sample> = {};
  for (const { name, program = "", start } of PEERS) {
    const create = await rig.once(name, () => start(rig, program));
    const copy = await rig.once(`${name} ${repo.name}`, async () => {
      const made = await create(`${repo.name}-copy`);
      await rig.run("cp", "-a", join(repo.bare, "objects"), made.bare);
      await rig.git(made.bare, "fetch", "--quiet", repo.bare, "+refs/*:refs/*");
      await rig.git(made.bare, "pack-refs", "--all");
      await rig.git(made.bare, "symbolic-ref", "HEAD", "refs/heads/main");
      return made;
    });
    const sample = sampleOf(copy);
    if (sample) samples[name] = sample;
  }
  return samples;
}

async function startTangled(rig: Rig, program: string): Promise<Create> {
  if (!process.env.JETSTREAM_BIN) throw new Error("Tangled's knot needs JETSTREAM_BIN too");
  const { network, cleanup } = rig;
  const [{ did }] = network.accounts;
  const dir = join(rig.dir, "tangled");
  const repos = join(dir, "repos");
  await mkdir(repos, { recursive: true });
  cleanup.use(await serveHandles({ network }));
  // It refuses Skein's tokens if its name has a port.
  const url = "http://localhost";
  const env = {
    KNOT_SERVER_HOSTNAME: "localhost",
    KNOT_SERVER_LISTEN_ADDR: "127.0.0.1:80",
    KNOT_SERVER_OWNER: did,
    KNOT_SERVER_DB_PATH: join(dir, "knot.db"),
    KNOT_SERVER_DEV: "true",
    KNOT_SERVER_PLC_URL: network.plc,
    KNOT_SERVER_JETSTREAM_ENDPOINT: network.jetstream,
    KNOT_REPO_SCAN_PATH: repos,
    APPVIEW_ENDPOINT: network.appview,
  };
  const { pid } = cleanup.use(await startPeer(dir, [program, "server"], env, url));
  const sshd = await startOpenSsh(dir, await freePort(), [
    "AuthorizedKeysFile none",
    `AuthorizedKeysCommand /usr/bin/env "${program}" keys -o authorized-keys -git-dir "${repos}" -log-path "${dir}/guard.log"`,
    "AuthorizedKeysCommandUser git",
  ]);
  cleanup.defer(sshd.stop);
  return async (name) => {
    await rig.run(SKEIN, "repo", "create", name, "--knot", "localhost");
    const path = `${did}/${name}`;
    const [ssh, http] = [`${sshd.url}/${path}`, `${url}/${path}`];
    return { name, bare: join(repos, path), ssh, http, pid, xrpc: url };
  };
}

async function startSoftServe(rig: Rig, program: string): Promise<Create> {
  const dir = join(rig.dir, "soft-serve");
  await mkdir(dir);
  const [sshPort, httpPort] = [await freePort(), await freePort()];
  const [sshUrl, httpUrl] = [`ssh://127.0.0.1:${sshPort}`, `http://127.0.0.1:${httpPort}`];
  const env = {
    PATH: `${dirname(program)}:${process.env.PATH}`,
    SOFT_SERVE_DATA_PATH: dir,
    SOFT_SERVE_INITIAL_ADMIN_KEYS: `${rig.network.accounts[0].sshKey}.pub`,
    SOFT_SERVE_SSH_LISTEN_ADDR: `127.0.0.1:${sshPort}`,
    SOFT_SERVE_HTTP_LISTEN_ADDR: `127.0.0.1:${httpPort}`,
    SOFT_SERVE_GIT_LISTEN_ADDR: `127.0.0.1:${await freePort()}`,
    SOFT_SERVE_STATS_LISTEN_ADDR: `127.0.0.1:${await freePort()}`,
  };
  const { pid } = rig.cleanup.use(await startPeer(dir, [program, "serve"], env, httpUrl));
  return async (name) => {
    await rig.run("sh", "-c", '$GIT_SSH_COMMAND "$0" repo create "$1"', sshUrl, name);
    const [ssh, http] = [`${sshUrl}/${name}`, `${httpUrl}/${name}.git`];
    return { name, bare: join(dir, "repos", `${name}.git`), ssh, http, pid };
  };
}
