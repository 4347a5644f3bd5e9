import { execFile } from "node:child_process";
import { mkdir, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Network } from "../../../devnet/src/network-file.ts";
import { SKEIN, startNetwork } from "../../../e2e/support/up.ts";
import { importHistory, type Size } from "./history.ts";

/** The local network leaves these of its 20 ports free. */
const SPARE_PORTS = { web: 15, plainSsh: 16, knotSsh: 17, stream: 18, service: 19 };
const SSH_OPTIONS = [
  "StrictHostKeyChecking=no",
  "UserKnownHostsFile=/dev/null",
  "LogLevel=ERROR",
  "IdentitiesOnly=yes",
  "AddressFamily=inet",
  "KexAlgorithms=curve25519-sha256",
  "Ciphers=aes128-gcm@openssh.com",
];

export interface BenchRepo {
  name: string;
  /** `DID/NAME`. */
  path: string;
  /** A clone to commit in. */
  work: string;
  /** The knot's own folder. The yardsticks that only read use it too, so both sides have the same packs. */
  bare: string;
}

/** A local network, and the repositories that the rows share. */
export class Rig {
  readonly dir: string;
  readonly network: Network;
  readonly cleanup: AsyncDisposableStack;
  readonly #made = new Map<string, Promise<unknown>>();

  private constructor(dir: string, network: Network, cleanup: AsyncDisposableStack) {
    this.dir = dir;
    this.network = network;
    this.cleanup = cleanup;
  }

  static async start(cleanup: AsyncDisposableStack): Promise<Rig> {
    const dir = await mkdtemp(join(tmpdir(), "skein-bench-"));
    cleanup.defer(() => rm(dir, { recursive: true, force: true }));
    const env = { ...process.env, KNOT_REPO_UPKEEP_DELAY: "1d" };
    const { network, stop } = await startNetwork(dir, { args: ["--engine", "docker"], env });
    cleanup.defer(async () => void (await stop()));
    return new Rig(dir, network, cleanup);
  }

  port(name: keyof typeof SPARE_PORTS): number {
    return Number(new URL(this.network.appview).port) + SPARE_PORTS[name];
  }

  /** Makes a thing the first time that a row needs it. */
  once<Value>(name: string, make: () => Promise<Value>): Promise<Value> {
    if (!this.#made.has(name)) this.#made.set(name, make());
    return this.#made.get(name) as Promise<Value>;
  }

  /** Returns both of the program's streams. */
  async run(program: string, ...args: string[]): Promise<string> {
    const { network, dir } = this;
    const env = {
      ...process.env,
      SKEIN_NETWORK: join(dir, "network.json"),
      DOCKER_HOST: network.dockerHost,
      GIT_CONFIG_GLOBAL: "/dev/null",
      GIT_SSH_COMMAND: `ssh -F /dev/null -i '${network.accounts[0].sshKey}' ${SSH_OPTIONS.map((each) => `-o ${each}`).join(" ")}`,
    };
    const { stdout, stderr } = await promisify(execFile)(program, args, {
      cwd: dir,
      env,
      maxBuffer: 2 ** 26,
    });
    return stdout + stderr;
  }

  git(folder: string, ...args: string[]): Promise<string> {
    return this.run(
      "git",
      "-C",
      folder,
      "-c",
      "user.name=Bench",
      "-c",
      "user.email=bench@example.com",
      "-c",
      "gc.auto=0",
      ...args,
    );
  }

  /** With a size, it has that history, packed as the knot's upkeep leaves it. */
  repo(name: string, size?: Size): Promise<BenchRepo> {
    return this.once(`repo ${name}`, async () => {
      const path = `${this.network.accounts[0].did}/${name}`;
      const repo = {
        name,
        path,
        work: join(this.dir, "work", name),
        bare: join(this.dir, "knot/repos", path),
      };
      await this.run(SKEIN, "repo", "create", name);
      await mkdir(repo.work, { recursive: true });
      await this.git(repo.work, "init", "--initial-branch=main");
      await this.git(repo.work, "remote", "add", "origin", `${this.network.knotSsh}/${path}`);
      if (!size) return repo;
      await importHistory(repo.work, size);
      await this.git(repo.work, "repack", "-adfq", "--window=4");
      await this.git(repo.work, "reset", "--hard");
      await this.git(repo.work, "push", "origin", "refs/*:refs/*");
      await this.git(repo.bare, "pack-refs", "--all");
      await this.git(repo.bare, "repack", "-adq", "--write-bitmap-index");
      await this.git(repo.bare, "commit-graph", "write", "--reachable", "--changed-paths");
      return repo;
    });
  }
}
