// A knot's context over real git and SQLite, with none of its listeners or background work.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { initBare } from "@skein/git/init";
import { readKnotConfig } from "../src/config.ts";
import { createKnotContext } from "../src/context.ts";
import { installHooks } from "../src/push/hooks.ts";
import { receivePush } from "../src/push/receive.ts";
import { resetScratch } from "../src/repos/scratch.ts";
import { findRepo, type Repo, repoFolder, type RepoRow } from "../src/repos/store.ts";

export const didOf = (name: string) => `did:plc:${name.padEnd(24, "a")}`;
export const OWNER = didOf("owner");
export const ZERO = "0".repeat(40);

const GIT_ENV = {
  ...process.env,
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_AUTHOR_NAME: "Ann",
  GIT_AUTHOR_EMAIL: "ann@example.com",
  GIT_COMMITTER_NAME: "Ann",
  GIT_COMMITTER_EMAIL: "ann@example.com",
};

export async function openKnot(settings: Record<string, string> = {}) {
  const cleanup = new AsyncDisposableStack();
  const dir = await mkdtemp(join(tmpdir(), "skein-knot-"));
  cleanup.defer(() => rm(dir, { recursive: true }));
  // A directory that knows nobody, so that messages name people by their DIDs.
  const directory = cleanup.use(createServer((_, response) => response.writeHead(404).end()));
  await once(directory.listen(0, "127.0.0.1"), "listening");
  const address = `127.0.0.1:${(directory.address() as AddressInfo).port}`;
  const config = readKnotConfig({
    KNOT_SERVER_HOSTNAME: "knot.test",
    KNOT_SERVER_OWNER: didOf("operator"),
    KNOT_SERVER_DB_PATH: join(dir, "knot.db"),
    KNOT_SERVER_PLC_URL: `http://${address}`,
    KNOT_SERVER_JETSTREAM_ENDPOINT: `ws://${address}`,
    KNOT_SERVER_LOG_LEVEL: "error",
    KNOT_REPO_SCAN_PATH: join(dir, "repos"),
    APPVIEW_ENDPOINT: "http://appview.test",
    ...settings,
  });
  const context = await createKnotContext(config, cleanup);
  await installHooks(config);
  await resetScratch(config);
  let count = 0;

  async function addRepo(fields: Partial<RepoRow> = {}) {
    const name = `repo-${++count}`;
    const id = { ownerDid: OWNER, rkey: name };
    const createdAt = new Date().toISOString();
    const row = { ...id, name, visibility: "public" as const, protectedBranches: "", createdAt };
    await context.db
      .insertInto("repos")
      .values({ ...row, ...fields })
      .execute();
    return (await findRepo(context, id))!;
  }

  /** A repository on the knot, and a bare one from which to push to it. */
  async function newRepo(fields: Partial<RepoRow> = {}) {
    const repo = await addRepo(fields);
    const local = join(dir, `local-${repo.name}`);
    await initBare(repoFolder(config.scanPath, OWNER, repo.name), "main");
    await initBare(local, "main");
    const git = (args: string[], input?: string) =>
      String(execFileSync("git", args, { cwd: local, env: GIT_ENV, input, stdio: "pipe" })).trim();
    const data = (value: string) => `data ${Buffer.byteLength(value)}\n${value}\n`;
    return {
      repo,
      git,
      /** Makes a commit, and returns its id. */
      commit(parent?: string, files: Record<string, string> = {}, email = "ann@example.com") {
        const lines = [
          `commit refs/made\nmark :1\ncommitter Ann <${email}> 1700000000 +0000\n`,
          data(`Change ${++count}`),
          parent ? `from ${parent}\n` : "",
          ...Object.entries(files).map(([path, value]) => `M 644 inline ${path}\n${data(value)}`),
        ];
        return git(["fast-import", "--quiet", "--force"], `${lines.join("")}\nget-mark :1\n`);
      },
      push: (...args: string[]) => push(repo, local, args),
      /** The repository's events, oldest first. */
      async events() {
        const rows = await context.db
          .selectFrom("events")
          .select(["nsid", "json"])
          .orderBy("cursor")
          .execute();
        return rows
          .map(({ nsid, json }) => ({ nsid, ...JSON.parse(json) }))
          .filter(({ repoRkey }) => repoRkey === repo.rkey);
      },
    };
  }

  /** Git's own client, joined to the push path by a pipe in place of SSH or HTTP. */
  async function push(repo: Repo, cwd: string, args: string[]) {
    const client = spawn("git", ["-c", "protocol.fd.allow=always", "push", "fd::3", ...args], {
      cwd,
      env: GIT_ENV,
      stdio: ["ignore", "ignore", "pipe", "pipe"],
    });
    const pipe = (client.stdio[3] as Socket).on("error", () => undefined);
    // Git closes its half once the pack is sent, and then reads the answer.
    pipe.allowHalfOpen = true;
    const [output, [code]] = await Promise.all([
      text(client.stderr!),
      once(client, "exit"),
      receivePush(context, { repo, pushers: [OWNER] }, (receiver) => {
        pipe.pipe(receiver.stdin);
        receiver.stdout.pipe(pipe);
        return once(receiver, "exit");
      }),
    ]);
    if (code > 1) throw new Error(output);
    const said = [...output.matchAll(/^remote: (.*?) *$/gm)].map(([, line]) => line);
    return { code, said };
  }

  return { context, addRepo, newRepo, close: () => cleanup.disposeAsync() };
}
