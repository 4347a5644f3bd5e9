// Each folder in e2e/fixtures was written by a release, and is never written again.
// A release adds its own: WRITE_FIXTURE=1 npm test -- e2e/test/stored-data
import { existsSync, globSync } from "node:fs";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { connectDatabase, openDatabase } from "@skein/runtime/database/open";
import { VERSION } from "@skein/runtime/version";
import { expect, onTestFinished, test } from "vitest";
import { Forge, run } from "../support/forge.ts";
import { newCiRepo } from "../support/spindle.ts";
import { PREFIXES, readStoredData, type StoredData } from "../support/stored-data.ts";
import { resultOf } from "../support/streams.ts";
import { startNetwork } from "../support/up.ts";

const FIXTURES = join(import.meta.dirname, "../fixtures");
const ON_MAIN = "when: [{ event: push, branch: main }]\n";
const WORKFLOW = `${ON_MAIN}artifacts: [built.txt]
steps:
  - name: Test
    command: printf '1..1\\nok 1 - adds\\n' | tee report.tap; echo built > built.txt
    reports: report.tap
  - { name: Lint, command: "false", allow_failure: true }
`;
const WAITING = {
  "deploy.yml":
    ON_MAIN + "needs: test\nservices: { db: { command: sleep 600 } }\nsteps: [{ command: exit 3 }]",
  "notify.yml": ON_MAIN + "needs: deploy\nsteps: [{ command: echo }]",
};

async function tempFolder() {
  const dir = await mkdtemp(join(tmpdir(), "skein-stored-"));
  onTestFinished(() => rm(dir, { recursive: true, force: true }));
  return dir;
}

async function unpack(version: string) {
  const dir = await tempFolder();
  expect(
    await run("tar", [
      "--extract",
      "--no-same-owner",
      "--file",
      join(FIXTURES, version, "data.tar.gz"),
      "--directory",
      dir,
    ]),
  ).toMatchObject({ code: 0 });
  return dir;
}

test.each(globSync("*", { cwd: FIXTURES }))(
  "the data of release %s opens whole",
  async (version) => {
    const { expected, ...stored } = JSON.parse(
      await readFile(join(FIXTURES, version, "contents.json"), "utf8"),
    );
    expect(await readStoredData(await unpack(version), stored)).toMatchObject(expected);
  },
);

test("migrations apply all or none, and a database from a newer release is refused", async () => {
  const path = join(await tempFolder(), "data.db");
  const table = (name: string) => (db) =>
    db.schema.createTable(name).addColumn("id", "text").execute();
  const first = { "a/001": table("a") };
  await (await openDatabase(path, first)).destroy();
  await expect(
    openDatabase(path, { ...first, "b/001": table("b"), "c/001": table("a") }),
  ).rejects.toThrow("already exists");
  await using db = await connectDatabase(path);
  expect((await db.introspection.getTables()).map(({ name }) => name)).toEqual(["a", "migrations"]);
  await expect(openDatabase(path, {})).rejects.toThrow("newer Skein");
});

if (process.env.WRITE_FIXTURE)
  test("this release writes its folder", { timeout: 600_000 }, async () => {
    const target = join(FIXTURES, VERSION);
    expect(existsSync(target), `${target} exists`).toBe(false);
    const dir = await tempFolder();
    const { network, stop } = await startNetwork(dir);
    const stored = await fill(new Forge(dir, network)).finally(stop);
    await mkdir(target, { recursive: true });
    const options = [
      "--create",
      "--gzip",
      "--numeric-owner",
      "--exclude=work",
      "--exclude=.knot",
      "--directory",
      dir,
    ];
    expect(
      await run("tar", [
        ...options,
        "--file",
        join(target, "data.tar.gz"),
        ...Object.keys(PREFIXES),
      ]),
    ).toMatchObject({ code: 0 });
    const expected = await readStoredData(await unpack(VERSION), stored);
    for (const text of ["large file", "An issue", "A comment", "A pull", "ok 1 - adds", "built"])
      expect(JSON.stringify(expected.answers)).toContain(text);
    await writeFile(
      join(target, "contents.json"),
      `${JSON.stringify({ ...stored, expected }, null, 2)}\n`,
    );
  });

async function fill(forge: Forge): Promise<StoredData> {
  const { network } = forge;
  const repo = await newCiRepo(forge);
  const path = `${forge.owner.did}/${repo.name}`;
  const skein = async (...args: string[]) =>
    expect(await forge.skein([...args, "-R", path], repo.folder)).toMatchObject({ code: 0 });
  await repo.spindle.procedure("sh.tangled.repo.addSecret", {
    repo: repo.uri,
    key: "WORD",
    value: "sesame",
  });
  await repo.git("lfs", "install", "--local");
  await repo.git("lfs", "track", "*.bin");
  await repo.commit({ "data.bin": "large file" });
  const { sha, pipeline } = await repo.pushWorkflows({ "test.yml": WORKFLOW, ...WAITING });
  expect(await resultOf(forge, pipeline, "test.yml")).toMatchObject({ status: "success" });
  expect(await resultOf(forge, pipeline, "notify.yml")).toMatchObject({ skipped: true });
  await repo.git("tag", "--annotate", "--message=One", "v1");
  await repo.git("switch", "--create", "change");
  await repo.commit({ "a.txt": "a\n" });
  await repo.git("push", "-o", "skip-ci", "origin", "change", "v1");
  await skein("issue", "create", "--title", "An issue", "--body", "Its text");
  await skein("issue", "comment", "1", "--body", "A comment");
  await skein(
    "pr",
    "create",
    "--base",
    "main",
    "--head",
    "change",
    "--title",
    "A pull",
    "--body",
    "",
  );
  await expect.poll(() => repo.git("ls-remote", "origin", "refs/pulls/*")).not.toBe("");
  await skein("webhook", "add", "http://localhost:9/hook");

  const { runs } = await new XrpcClient(network.spindle, { name: "spindle" }).query(
    "dev.skein.ci.getCommit",
    { repo: repo.uri, commit: sha },
  );
  const { id: tested } = runs.find(({ workflow }) => workflow === "test.yml")!;
  const xrpc = (nsid: string, query = "") =>
    `/xrpc/${nsid}?repo=${nsid.startsWith("dev.skein.ci") ? repo.uri : path}${query}`;
  return {
    hosts: {
      knot: new URL(network.knot).host,
      spindle: new URL(network.spindle).host,
      appview: new URL(network.appview).host,
    },
    repo: { ...repo.id, name: repo.name },
    questions: {
      knot: [
        xrpc("sh.tangled.repo.branch", "&name=change"),
        xrpc("sh.tangled.repo.tags"),
        xrpc("sh.tangled.repo.blob", "&ref=main&path=data.bin&raw=true"),
      ],
      spindle: [
        `/logs/${new URL(network.knot).host}/${pipeline}/test.yml`,
        `/logs/${new URL(network.knot).host}/${pipeline}/deploy.yml`,
        xrpc("dev.skein.ci.getRun", `&run=${tested}`),
        xrpc("dev.skein.ci.listProcesses", `&run=${tested}`),
        xrpc("dev.skein.ci.getArtifact", `&run=${tested}&path=built.txt`),
      ],
      appview: [
        xrpc("dev.skein.appview.getIssue", "&number=1"),
        xrpc("dev.skein.appview.listPulls"),
        xrpc("dev.skein.appview.listPipelines"),
      ],
    },
  };
}
