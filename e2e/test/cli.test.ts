// Two people work together at their terminals. Each test goes on from where the one before ended.
import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { findProgram } from "@skein/runtime/programs";
import { expect, test } from "vitest";
import { openPage } from "../support/browser.ts";
import { Forge } from "../support/forge.ts";
import { newAccount } from "../support/sign-in.ts";
import { Terminal } from "../support/terminal.ts";
import { SKEIN } from "../support/up.ts";

const forge = await Forge.shared();
const [owner, visitor] = [await newAccount(forge), await newAccount(forge)];
const [own, other] = [await Terminal.open(forge), await Terminal.open(forge)];
const repo = `${owner.handle}/app`;
const WORKFLOW = `when:
  - event: pull_request
    branch: main
steps:
  - name: Greet
    command: echo "hello $TOKEN"
  - name: Check
    command: cat answer; test $(cat answer) = 42
`;

test("a person signs in with a password, and the knot knows their key", async () => {
  expect(await own.try("auth status")).toMatchObject({ code: 4 });
  const login = `auth login ${owner.handle} --with-password`;
  expect(await own.try(login, { input: "wrong" })).toMatchObject({ code: 4 });
  const { output } = await own.try(login, { input: `${owner.password}\r\n` });
  expect(output).toContain("There is no keychain here");
  const file = join(own.home, ".config/skein/tokens.json");
  expect((await stat(file)).mode & 0o777).toBe(0o600);

  // An access token that has run out is renewed, also by commands that run together.
  const tokens = JSON.parse(await readFile(file, "utf8"));
  const expired = `a.${Buffer.from('{"exp":1}').toString("base64url")}.c`;
  await own.write(".config/skein/tokens.json", JSON.stringify({ ...tokens, accessJwt: expired }));
  const admit = (kind: string) =>
    [owner, visitor].map(({ handle }) => forge.skein([kind, "member", "add", handle]));
  const [status, , ...admitted] = await Promise.all([
    own.json("auth status"),
    own.shell("ssh-keygen -qt ed25519 -N '' -f key").then(() => own.skein("ssh-key add key.pub")),
    ...admit("knot"),
    ...admit("spindle"),
  ]);
  expect(status).toMatchObject({ did: owner.did, source: "file" });
  for (const { code, output: said } of admitted) expect(code, said).toBe(0);
  expect(await readFile(file, "utf8")).not.toContain(tokens.refreshJwt);
  await expect
    .poll(async () => (await own.try("ssh-key verify")).output)
    .toContain(`${owner.handle} (${owner.did})`);
});

test("another signs in through the browser", async () => {
  const address = join(other.home, "address");
  const login = other.try(`auth login ${visitor.handle} --web`, {
    env: { BROWSER: `echo >'${address}'` },
  });
  await expect.poll(() => readFile(address, "utf8")).toContain("http");
  await using page = await openPage();
  await page.goto(await readFile(address, "utf8"));
  await page.locator("input[type=password]").fill(visitor.password);
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Authorize" }).click();
  expect(await login).toMatchObject({ code: 0, stdout: `Signed in as ${visitor.handle}.\n` });
  expect(await other.json("auth status")).toMatchObject({ did: visitor.did, method: "oauth" });
});

test("the owner makes a repository with a workflow and a secret", async () => {
  await own.skein("repo create app --default-branch main --clone");
  own.cwd = join(own.home, "app");
  await own.write(".tangled/workflows/test.yml", WORKFLOW);
  await own.shell(
    "git switch -qC main; echo 0 > answer; git add .; git commit -qm Start; git push -q origin main",
  );
  expect(await own.skein("secret set TOKEN", "hush-hush\n")).not.toContain("hush");
});

test("a visitor's issue keeps its text, but not its control codes", async () => {
  await other.write(
    "body.md",
    Buffer.from("\uFEFFÜber\r\nnull \u001B]0;owned\u0007here", "utf16le"),
  );
  const issue = await other.json(`issue create -R ${repo} -t Wrong -F body.md`);
  expect(issue).toMatchObject({ number: 1, url: `${forge.network.appview}/${repo}/issues/1` });
  expect(await own.skein("issue view 1")).toContain("  Über\n  null here\n");
});

test("a visitor opens a pull request from a fork, and only once", async () => {
  // With no SSH key, git pushes over HTTP and asks skein for the password.
  await other.skein("auth setup-git");
  await other.skein(`repo fork ${repo} --clone`);
  other.cwd = join(other.home, "app");
  await other.shell(
    "git switch -qc fix; echo 41 > answer; git commit -qam Try; git push -q origin fix",
  );
  const pull = await other.json(
    "pr create --base main --head fix --title Answer --input -",
    '{"body": "Fixes #1"}',
  );
  expect(pull).toMatchObject({ number: 1, url: `${forge.network.appview}/${repo}/pulls/1` });

  expect(await other.try("pr create --fill")).toMatchObject({
    code: 6,
    output: expect.stringContaining(pull.url),
  });
});

test("a comment on a line that the pull does not have is refused", async () => {
  for (const place of ["nope --line 1", "answer --line 99"])
    expect(await own.try(`pr comment 1 -b Hm --path ${place}`)).toMatchObject({ code: 3 });
});

test("a round fails its checks, and the next one passes", async () => {
  const runChecks = async () => {
    await expect
      .poll(() => own.json("pr view 1 --fields checks"))
      .toEqual({ checks: { status: "waiting" } });
    // Neither main's run nor an earlier round's may pass for this commit's.
    expect(await other.try(`ci view --exit-status -R ${repo}`)).toMatchObject({
      code: 3,
      output: expect.stringContaining("approval"),
    });
    await own.skein("pr approve-run 1");
    return other.try("ci watch");
  };
  expect(await runChecks()).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("test.yml: failed"),
  });
  const failed = await own.skein(`ci logs --failed -R ${repo}`);
  expect(failed).toContain("==> Check\n41\n==> exit code 1\n");
  expect(failed).not.toContain("hello");

  await own.skein("pr review 1 --request-changes -b Close");
  await other.shell("echo 42 > answer; git commit -qam Try --amend; git push -qf origin fix");
  await other.skein("pr resubmit");
  expect(await runChecks()).toMatchObject({ code: 0 });
});

test("the owner reads the pull as an interdiff, a checkout and a patch", async () => {
  expect(await own.skein("pr interdiff 1")).toContain("-41\n+42\n");
  await own.skein("pr checkout 1");
  expect(
    await own.shell(
      `cat answer; git switch -qc plain main; '${SKEIN}' pr diff 1 | git am -q; git switch -q pr-1; git diff plain`,
    ),
  ).toBe("42");
});

test("only the owner merges, which closes the issue, and the fork catches up", async () => {
  expect(await other.try("pr merge --yes")).toMatchObject({ code: 5 });
  expect(await own.try("pr merge")).toMatchObject({
    code: 8,
    output: expect.stringContaining("--yes"),
  });
  const { commit } = await own.json("pr merge --yes");
  expect(
    await own.shell("git switch -q main; git pull -q origin main; git rev-parse HEAD; cat answer"),
  ).toBe(`${commit}\n42`);
  expect(await own.skein("issue list --state all --fields number,state")).toBe("1\tclosed\n");
  await other.skein("repo sync");
  expect(await other.shell("git ls-remote origin main")).toContain(commit);
});

test("a terminal gets a table in colour, prompts and an editor", async () => {
  const { stdout } = await own.onTty("issue create", `${"Long ".repeat(30)}\r`, {
    GIT_EDITOR: "echo Typed >",
  });
  const url = /http\S+/.exec(stdout)![0];
  expect(await own.json(`issue view ${url} --fields body`)).toEqual({ body: "Typed" });
  expect((await own.onTty("issue list")).stdout).toContain("\u001B[32mopen");
  expect((await own.onTty("issue list", "", { NO_COLOR: "1" })).stdout).toMatch(
    /^NUMBER +STATE +TITLE +LABELS +OPENED\r\n\d +open +Long [A-Za-z ]+… +just now\r\n$/,
  );
  expect(await own.onTty("issue create --no-input")).toMatchObject({
    code: 2,
    stdout: expect.stringContaining("--title is required"),
  });
  expect(await own.onTty("repo delete app", "n\r")).toMatchObject({ code: 8 });
});

test("an owner who never signed in to the site is told why a private repository has no pipelines", async () => {
  await own.skein("repo create hidden --private");
  for (const command of ["list", "view"])
    await expect
      .poll(async () => (await own.try(`ci ${command} --repo ${owner.handle}/hidden`)).output, {
        timeout: 30_000,
      })
      .toContain(`only while its owner is signed in at ${forge.network.appview}/login`);
});

test("with no appview, writes still go to the PDS", async () => {
  const { plc, pds } = forge.network;
  const env = {
    XDG_CONFIG_HOME: join(own.home, "none"),
    TANGLED_HANDLE: owner.handle,
    SKEIN_APP_PASSWORD: owner.password,
    SKEIN_PLC: plc,
    SKEIN_PDS: pds,
  };
  const uri = (await own.try("issue create -t Direct", { env })).stdout.trim();
  expect(await own.try(`issue close ${uri} -c Done`, { env })).toMatchObject({ code: 0 });
  await expect
    .poll(() => own.json(`issue view ${uri}`))
    .toMatchObject({ state: "closed", comments: [{ body: "Done" }] });
});

test.skipIf(!findProgram("gnome-keyring-daemon") || !findProgram("dbus-run-session"))(
  "where there is a keychain, no file holds the tokens",
  async () => {
    const terminal = await Terminal.open(forge);
    await terminal.write(
      "session.sh",
      `export XDG_RUNTIME_DIR=$HOME XDG_DATA_HOME=$HOME
    printf unlock | gnome-keyring-daemon --unlock --components=secrets >/dev/null
    echo ${owner.password} | '${SKEIN}' auth login ${owner.handle} --with-password
    '${SKEIN}' auth status --fields source; ls .config/skein; '${SKEIN}' auth logout`,
    );
    expect(await terminal.shell("dbus-run-session sh -e session.sh")).toContain(
      "source: keychain\nlogin.json\nSigned out",
    );
  },
);

test("signing out ends the session at the PDS", async () => {
  for (const terminal of [own, other]) {
    await terminal.shell('cp -r "$HOME/.config" "$HOME/copy"');
    expect((await terminal.try("auth logout")).output).toMatch(/^Signed out \S+\n$/);
    expect(await terminal.shell('ls "$HOME/.config/skein"')).toBe("");
  }
  expect(
    await other.try("auth status", { env: { XDG_CONFIG_HOME: join(other.home, "copy") } }),
  ).toMatchObject({ code: 4 });
});
