import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdir, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { Session } from "@skein/atproto/session";
import { type Account, type Network, readNetwork } from "@skein/devnet/network-file";
import { expect, inject } from "vitest";
import { APPVIEW_MEMORY_CAP, MEMORY_CAP, SKEIN, SPINDLE_MEMORY_CAP } from "./up.ts";

declare module "vitest" {
  interface ProvidedContext {
    /** `GET /WORKER` answers with the folder of that worker's network, once it is up. */
    networksUrl: string;
  }
}

export interface Ran {
  code: number;
  stdout: string;
  /** Both streams. */
  output: string;
}

export function run(
  program: string,
  args: string[],
  options: { cwd?: string; env?: object; input?: string } = {},
): Promise<Ran> {
  return new Promise((resolve) => {
    const env = { ...process.env, ...options.env };
    const child = execFile(
      program,
      args,
      { cwd: options.cwd, env, maxBuffer: 2 ** 26 },
      (error, stdout, stderr) =>
        resolve({ code: error ? Number(error.code) || -1 : 0, stdout, output: stdout + stderr }),
    );
    child.stdin!.on("error", () => undefined).end(options.input);
  });
}

/** A running network, used as its people would use it. */
export class Forge {
  readonly dir: string;
  readonly network: Network;
  readonly owner: Account;
  readonly guest: Account;
  readonly #bin: string;

  constructor(dir: string, network: Network, bin = SKEIN) {
    this.dir = dir;
    this.network = network;
    this.owner = network.accounts[0];
    this.guest = network.accounts[1]!;
    this.#bin = bin;
  }

  /** The network that this worker's test files share, one after another. */
  static async shared() {
    // The limit tests leave thousands of records, and need services whose memory no other test has used.
    const kind = basename(expect.getState().testPath ?? "").startsWith("limits-") ? "limits-" : "";
    const response = await fetch(`${inject("networksUrl")}/${kind}${process.env.VITEST_POOL_ID}`);
    const dir = await response.text();
    if (!response.ok) throw new Error(dir);
    const network = await readNetwork(join(dir, "network.json"));
    // Set for each file, since an earlier one may have restarted a service.
    const caps = { knot: MEMORY_CAP, spindle: SPINDLE_MEMORY_CAP, appview: APPVIEW_MEMORY_CAP };
    for (const [name, cap] of Object.entries(caps))
      await run("prlimit", ["--pid", String(network.pids[name]), cap]);
    return new Forge(dir, network);
  }

  skein(args: string[], cwd?: string) {
    return run(this.#bin, args, { cwd, env: { SKEIN_NETWORK: join(this.dir, "network.json") } });
  }

  signIn(account = this.owner) {
    return Session.signIn(this.network.pds, account.handle, account.password);
  }

  /** An empty repository, and a local folder with it as `origin`. */
  async newRepo(name = `repo-${randomBytes(4).toString("hex")}`, ...options: string[]) {
    expect(await this.skein(["repo", "create", name, ...options])).toMatchObject({ code: 0 });
    const repo = new TestRepo(this, name);
    await mkdir(repo.folder, { recursive: true });
    await repo.git("init", "--initial-branch=main");
    await repo.git("remote", "add", "origin", repo.remote);
    return repo;
  }
}

export class TestRepo {
  readonly forge: Forge;
  readonly name: string;
  readonly folder: string;
  readonly remote: string;
  readonly page: string;

  constructor(forge: Forge, name: string) {
    this.forge = forge;
    this.name = name;
    this.folder = join(forge.dir, "clones", name);
    this.remote = `${forge.network.knotSsh}/${forge.owner.handle}/${name}`;
    this.page = `${forge.network.appview}/${forge.owner.handle}/${name}`;
  }

  /** Runs git with an SSH key, whether or not it succeeds. */
  gitAs(
    { sshKey }: Pick<Account, "sshKey">,
    args: string[],
    options: { env?: object; input?: string } = {},
  ) {
    const ssh = `ssh -F /dev/null -i "$KEY" -o IdentitiesOnly=yes -o BatchMode=yes -o "$HOSTS"`;
    const quoted = { KEY: sshKey, HOSTS: `UserKnownHostsFile="${this.forge.dir}/known_hosts"` };
    const env = { ...quoted, GIT_SSH_COMMAND: ssh, GIT_CONFIG_GLOBAL: "/dev/null", ...options.env };
    return run("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], {
      ...options,
      cwd: this.folder,
      env,
    });
  }

  async git(...args: string[]) {
    const { code, output } = await this.gitAs(this.forge.owner, args);
    expect(code, output).toBe(0);
    // Git pads the remote's lines with spaces.
    return output.replace(/ +$/gm, "").trim();
  }

  async commit(files: Record<string, string> = {}, message = "Change something") {
    for (const [path, text] of Object.entries(files)) {
      await mkdir(dirname(join(this.folder, path)), { recursive: true });
      await writeFile(join(this.folder, path), text);
    }
    await this.git("add", "--all");
    await this.git("commit", "--allow-empty", "--message", message);
    return this.git("rev-parse", "HEAD");
  }

  /** Commits workflow files and pushes them. */
  async pushWorkflows(workflows: Record<string, string>, ...options: string[]) {
    const files = Object.entries(workflows).map(([name, text]) => [
      `.tangled/workflows/${name}`,
      text,
    ]);
    const sha = await this.commit(Object.fromEntries(files));
    const output = await this.git("push", ...options, "origin", "HEAD");
    const [link = "", pipeline = ""] = /http\S+\/pipelines\/(\w+)/.exec(output) ?? [];
    return { sha, output, link, pipeline };
  }

  async rkey() {
    const records = await (await this.forge.signIn()).list("sh.tangled.repo");
    return records.find(({ value }) => value.name === this.name)!.rkey;
  }
}

/** A workflow that runs on every branch, with a step for each command. */
export function workflow(commands: string[], extra = "") {
  const steps = commands.map(
    (command, index) => `  - name: Step ${index + 1}\n    command: ${JSON.stringify(command)}\n`,
  );
  return `when:\n  - event: push\n    branch: "**"\n${extra}\nsteps:\n${steps.join("")}`;
}
