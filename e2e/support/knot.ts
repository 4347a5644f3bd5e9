import { type ChildProcess, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdir, mkdtemp, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { createRepo, type NewRepo } from "@skein/forge/repos/create";
import { repoUri } from "@skein/atproto/names";
import { readMessages } from "@skein/runtime/http/read-messages";
import { openSocket } from "@skein/runtime/outbound/client";
import { expect } from "vitest";
import { type Forge, run } from "./forge.ts";
import { databaseSetting } from "./postgres.ts";
import { freePort } from "./servers.ts";
import { newAccount } from "./sign-in.ts";
import { MEMORY_CAP } from "./up.ts";

export const KNOT = join(import.meta.dirname, "../../bin/knot");
/** Nothing announces that the knot has read a record, so tests try until it has. */
export const SOON = { timeout: 30_000 };

export type User = Awaited<ReturnType<typeof newUser>>;
export type Clone = Awaited<ReturnType<TestKnot["newRepo"]>>;

export { freePort };

export async function newKey({ dir }: Forge) {
  const sshKey = join(dir, `${randomBytes(4).toString("hex")}.key`);
  await run("ssh-keygen", ["-t", "ed25519", "-N", "", "-f", sshKey]);
  return { sshKey, publicKey: await readFile(`${sshKey}.pub`, "utf8") };
}

/** A signed-in account with a published SSH key. */
export async function newUser(forge: Forge) {
  const account = { ...(await newAccount(forge)), ...(await newKey(forge)) };
  const session = await forge.signIn(account);
  const publish = (key: string) =>
    session.create("sh.tangled.publicKey", {
      key,
      name: "key",
      createdAt: new Date().toISOString(),
    });
  return { ...account, session, publish, keyRkey: await publish(account.publicKey) };
}

function sshOptions({ sshKey }: { sshKey: string }) {
  const options = [
    "IdentitiesOnly=yes",
    "StrictHostKeyChecking=no",
    "UserKnownHostsFile=/dev/null",
  ];
  const quiet = ["LogLevel=ERROR", "AddressFamily=inet", "PasswordAuthentication=no"];
  return [
    "-F",
    "/dev/null",
    "-i",
    sshKey,
    ...[...options, ...quiet].flatMap((each) => ["-o", each]),
  ];
}

/** A knot of a test's own on the shared network, with its own settings and every transport. */
export class TestKnot {
  readonly dir: string;
  readonly owner: User;
  readonly env: Record<string, string>;
  readonly url: string;
  readonly sshUrl: string;
  readonly gitUrl: string;
  #process: ChildProcess | undefined;

  private constructor({ network }: Forge, dir: string, owner: User, [http, ssh, git]: number[]) {
    this.dir = dir;
    this.owner = owner;
    this.url = `http://localhost:${http}`;
    this.sshUrl = `ssh://git@localhost:${ssh}`;
    this.gitUrl = `git://127.0.0.1:${git}`;
    this.env = {
      KNOT_SERVER_HOSTNAME: `localhost:${http}`,
      KNOT_SERVER_OWNER: owner.did,
      KNOT_SERVER_LISTEN_ADDR: `127.0.0.1:${http}`,
      KNOT_SERVER_SSH_LISTEN_ADDR: `127.0.0.1:${ssh}`,
      KNOT_SERVER_GIT_LISTEN_ADDR: `127.0.0.1:${git}`,
      KNOT_SERVER_DB_PATH: join(dir, "knot.db"),
      KNOT_SERVER_DEV: "true",
      KNOT_SERVER_OUTBOUND: "loopback",
      KNOT_SERVER_LOG_LEVEL: "warn",
      KNOT_SERVER_PLC_URL: network.plc,
      KNOT_SERVER_JETSTREAM_ENDPOINT: network.jetstream,
      KNOT_SERVER_HANDLE_RESOLVER_URL: network.pds,
      KNOT_REPO_SCAN_PATH: join(dir, "repos"),
      APPVIEW_ENDPOINT: network.appview,
    };
  }

  static async start(forge: Forge, settings: Record<string, string> = {}) {
    const ports = await Promise.all([freePort(), freePort(), freePort()]);
    const dir = await mkdtemp(join(forge.dir, "knot-"));
    const knot = new TestKnot(forge, dir, await newUser(forge), ports);
    Object.assign(knot.env, await databaseSetting("KNOT_SERVER_", join(dir, "knot.db")));
    await knot.restart(settings);
    return knot;
  }

  /** `wrapper` is a command that ends by running its arguments. */
  async restart(settings: Record<string, string> = {}, wrapper: string[] = []) {
    await this.stop();
    const moved = settings.KNOT_SERVER_DB_PATH;
    const database = moved && (await databaseSetting("KNOT_SERVER_", moved));
    const env = { PATH: process.env.PATH, ...this.env, ...database, ...settings };
    const [program, ...args] = [...wrapper, "prlimit", MEMORY_CAP, KNOT];
    const child = spawn(program!, args, { env, stdio: ["ignore", "inherit", "inherit", "ipc"] });
    this.#process = child;
    const [said] = await Promise.race([once(child, "message"), once(child, "exit")]);
    expect(said).toBe("ready");
  }

  async stop(signal: NodeJS.Signals = "SIGTERM") {
    if (this.#process?.kill(signal)) await once(this.#process, "exit");
  }

  get pid() {
    return this.#process!.pid!;
  }

  api(user = this.owner) {
    return user.session.service("knot", this.url);
  }

  async serviceToken({ session }: User, lxm: string) {
    const aud = `did:web:${encodeURIComponent(new URL(this.url).host)}`;
    return (await session.pds.query("com.atproto.server.getServiceAuth", { aud, lxm })).token;
  }

  ssh(key: { sshKey: string }, command: string, { url = this.sshUrl, typed = "" } = {}) {
    const args = [...sshOptions(key), typed ? "-tt" : "-T", url, ...(command ? [command] : [])];
    return run("ssh", args, { input: typed });
  }

  async addMember({ did }: User) {
    const record = { subject: did, domain: new URL(this.url).host };
    return this.owner.session.create("sh.tangled.knot.member", { ...record, createdAt: now() });
  }

  /** Every event so far that `subscriber` may see, up to the first that `isLast` accepts. */
  async events(isLast: (frame: Frame) => unknown, token?: string) {
    const headers = token ? { authorization: `Bearer ${token}` } : undefined;
    const socket = openSocket(`${this.url.replace("http", "ws")}/events?cursor=1`, { headers });
    const frames: Frame[] = [];
    for await (const text of readMessages(socket, AbortSignal.timeout(60_000))) {
      frames.push(JSON.parse(text));
      if (isLast(frames.at(-1)!)) break;
    }
    return frames;
  }

  /** A repository on this knot, and a local folder with it as `origin`. */
  async newRepo(choices: Partial<NewRepo> = {}, user = this.owner) {
    const name = choices.name ?? `repo-${randomBytes(4).toString("hex")}`;
    const id = await createRepo(user.session, { name, knotUrl: this.url, ...choices });
    const path = `${user.handle}/${name}`;
    const folder = await mkdtemp(join(this.dir, "clone-"));
    const attempt = (args: string[], key: { sshKey: string } = user, input?: string) => {
      const words = sshOptions(key).map((word) => `'${word}'`);
      const env = {
        GIT_SSH_COMMAND: `ssh ${words.join(" ")}`,
        GIT_CONFIG_GLOBAL: join(this.dir, "gitconfig"),
        GIT_TERMINAL_PROMPT: "0",
      };
      const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
      return run("git", [...identity, ...args], { cwd: folder, env, input });
    };
    const git = async (...args: string[]) => {
      const { code, output } = await attempt(args);
      expect(code, output).toBe(0);
      return output.replace(/ +$/gm, "").trim();
    };
    await git("init", "--initial-branch=main", `--object-format=${choices.objectFormat ?? "sha1"}`);
    await git("remote", "add", "origin", `${this.sshUrl}/${path}`);
    return {
      ...id,
      name,
      path,
      folder,
      attempt,
      git,
      uri: repoUri(id),
      bare: join(this.dir, "repos", user.did, name),
      async commit(files: Record<string, string | Buffer> = {}, message = "Change something") {
        for (const [file, contents] of Object.entries(files)) {
          await mkdir(dirname(join(folder, file)), { recursive: true });
          await writeFile(join(folder, file), contents);
        }
        await git("add", "--all");
        await git("commit", "--allow-empty", "--message", message);
        return git("rev-parse", "HEAD");
      },
      addCollaborator: ({ did }: User) =>
        user.session.create("sh.tangled.repo.collaborator", {
          repo: repoUri(id),
          subject: did,
          createdAt: now(),
        }),
    };
  }

  /** An HTTP remote with an access token as its password. */
  withToken(secret: string, path: string) {
    return `${this.url.replace("//", `//git:${secret}@`)}/${path}`;
  }
}

export interface Frame {
  nsid: string;
  event: { repoName?: string; ref?: string; newSha?: string; [field: string]: unknown };
}

function now() {
  return new Date().toISOString();
}
