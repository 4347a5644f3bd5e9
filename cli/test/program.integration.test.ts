// The built command, against one listener that stands for every server.
import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { findProgram } from "@skein/runtime/programs";
import { afterAll, beforeEach, expect, test } from "vitest";

const SKEIN = resolve(import.meta.dirname, "../../bin/skein");
const ISSUES = 250;
const scratch = mkdtempSync(join(tmpdir(), "skein-cli-"));
let home: string;
let requests: URL[];

const server = createServer((request, response) => {
  const url = new URL(request.url!, `http://${request.headers.host}`);
  requests.push(url);
  const [from = 0, limit = 0] = ["cursor", "limit"].map((name) =>
    Number(url.searchParams.get(name)),
  );
  const issues = Array.from({ length: Math.min(limit, ISSUES - from) }, (_, index) => ({
    number: from + index + 1,
    title: "a\u001B[2J\tb\u009B",
    state: "open",
    labels: [],
    createdAt: "",
  }));
  response.statusCode = url.searchParams.get("repo") === "a.test/app" ? 200 : 404;
  response.end(
    JSON.stringify({
      issues,
      cursor: from + limit < ISSUES ? String(from + limit) : undefined,
      error: "RepoNotFound",
      message: "absent\u001B[2J",
    }),
  );
}).listen(0, "127.0.0.1");
await once(server, "listening");
const { port } = server.address() as AddressInfo;
const [byNumber, byName] = [`http://127.0.0.1:${port}`, `http://localhost:${port}`];

beforeEach(() => {
  requests = [];
  home = mkdtempSync(join(scratch, "home-"));
  execFileSync("git", ["init", "--quiet", home]);
  execFileSync("git", ["-C", home, "remote", "add", "knot", "git@localhost:a.test/app"]);
});
afterAll(() => {
  server.close();
  rmSync(scratch, { recursive: true });
});

function write(path: string, text: string) {
  mkdirSync(dirname(join(home, path)), { recursive: true });
  writeFileSync(join(home, path), text);
}

function skein(words: string, variables: object = { SKEIN_APPVIEW: byNumber }, input = "") {
  const env = { PATH: process.env.PATH, HOME: home, ...variables };
  return new Promise<{ code: number; stdout: string; stderr: string }>((done) => {
    execFile(SKEIN, words.split(" "), { cwd: home, env }, (error, stdout, stderr) =>
      done({ code: Number(error?.code ?? 0), stdout, stderr }),
    )
      .stdin!.on("error", () => undefined)
      .end(input);
  });
}

test("a list is cut at its limit, streamed whole, or reduced to some fields", async () => {
  expect((await skein("issue list -L 1")).stdout).toBe("1\topen\ta b\t\t\n");
  expect(
    JSON.parse(
      (await skein("issue list --json number --input -", undefined, '{"limit":2}')).stdout,
    ),
  ).toEqual([{ number: 1 }, { number: 2 }]);
  expect(requests).toHaveLength(2);
  const lines = (await skein("issue list --page-all --output ndjson --fields number")).stdout
    .trim()
    .split("\n");
  expect([lines.length, lines.at(-1), requests.length]).toEqual([ISSUES, '{"number":250}', 5]);
});

test("an error is JSON on stdout in JSON mode, with its hint on stderr", async () => {
  const { code, stdout, stderr } = await skein("issue create --json");
  expect([code, stderr]).toEqual([2, "See skein issue create --help.\n"]);
  expect(JSON.parse(stdout)).toMatchObject({
    error: "InvalidInput",
    code: 2,
    message: "--title is required",
    details: {},
  });
  expect(await skein("issue view --json 3 -R b.test/app")).toMatchObject({
    code: 3,
    stdout: expect.stringContaining('"error":"NotFound"'),
  });
  expect(await skein("issue view 3 -R b.test/app")).toEqual({
    code: 3,
    stdout: "",
    stderr: "skein: absent\n",
  });
  expect((await skein("secret set KEY --bdy=hush")).stderr).not.toContain("hush");
});

test("an identifier that could change a URL is refused before any request", async () => {
  const bad = ["..", "?", "#", "%", "\u0007"].map((text) =>
    skein(`issue list -R a.test/a${text}b`),
  );
  for (const { code, stderr } of await Promise.all(bad))
    expect([code, stderr]).toEqual([2, expect.stringContaining("--repo must not hold")]);
  expect(requests).toEqual([]);
});

test.each([
  "3kabc",
  "at://did:plc:abc234/sh.tangled.repo.issue.comment",
  "at://a.test/sh.tangled.repo.issue.comment/3kabc",
])("a reaction to the comment %s is refused before any request", async (uri) => {
  const { code, stderr } = await skein(`react up --comment ${uri}`);
  expect([code, stderr]).toEqual([2, expect.stringContaining("--comment must be an AT-URI")]);
  expect(requests).toEqual([]);
});

test("settings come from flags, variables, the repository and the user, in that order", async () => {
  const chosen = async (flags: string, variables = {}) =>
    (await skein(`browse${flags}`, variables)).stdout.split("/")[2];
  write(".config/tangled/config.yml", "appview: localhost:1");
  expect(await chosen("")).toBe("localhost:1");
  write(".config/skein/config.yml", "appview: localhost:2");
  expect(await chosen("")).toBe("localhost:2");
  write(".tangled/config.yml", "appview: localhost:3");
  expect(await chosen("")).toBe("localhost:3");
  const variables = { TANGLED_APPVIEW: "localhost:4" };
  expect(await chosen("", variables)).toBe("localhost:4");
  expect(await chosen("", { ...variables, SKEIN_APPVIEW: "localhost:5" })).toBe("localhost:5");
  expect(await chosen(" --appview localhost:6", variables)).toBe("localhost:6");
});

test("a repository's config is read from, and gets no credential", async () => {
  write(
    ".tangled/config.yml",
    `appview: ${byName}\npds: ${byName}\nplc: ${byName}\nknot: localhost:${port}`,
  );
  const mine = { SKEIN_HANDLE: "a.test", SKEIN_PASSWORD: "hush" };
  write(".config/skein/config.yml", `pds: ${byNumber}\nplc: ${byNumber}`);
  expect((await skein("issue list -R b.test/app", mine)).stderr).toContain(
    "Ignoring pds, plc, knot",
  );
  await skein("issue create -t Title", mine);
  expect(requests.map(({ origin, pathname }) => origin + pathname)).toEqual([
    `${byName}/xrpc/dev.skein.appview.listIssues`,
    `${byNumber}/xrpc/com.atproto.server.createSession`,
  ]);
});

test("with nothing set, the command names what is missing", async () => {
  expect(await skein("issue list", {})).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("no appview is set"),
  });
  expect(await skein("repo create app", {})).toMatchObject({
    code: 4,
    stderr: expect.stringContaining("not signed in"),
  });
});

test("every command has schemas with a description for each input, and every change a dry run", async () => {
  const { commands } = JSON.parse((await skein("schema")).stdout);
  expect(commands.length).toBeGreaterThan(100);
  for (const { name, effect, input } of commands) {
    for (const [field, schema] of Object.entries(input.properties))
      expect(schema, `${name} ${field}`).toHaveProperty("description");
    expect("dryRun" in input.properties, name).toBe(effect !== "read");
  }
  expect(JSON.parse((await skein("schema issue list")).stdout).output.items.required).toContain(
    "number",
  );
});

test("the reference page is what the command prints", async () => {
  await expect((await skein("reference")).stdout).toMatchFileSnapshot(
    "../../docs/cli-reference.md",
  );
});

const COMPLETIONS = {
  bash: 'source ./script; COMP_WORDS=(skein issue list -L 3 --state cl); COMP_CWORD=6; _skein; echo "${COMPREPLY[@]}"',
  fish: "source ./script; complete -C 'skein issue list -L 3 --state cl'",
};
for (const [shell, script] of Object.entries(COMPLETIONS)) {
  test.skipIf(!findProgram(shell))(`${shell} completes a flag's value`, async () => {
    write("script", (await skein(`completion ${shell}`)).stdout);
    expect(
      String(
        execFileSync(shell, ["-c", script], {
          cwd: home,
          env: { PATH: process.env.PATH, HOME: home },
        }),
      ),
    ).toBe("closed\n");
  });
}
