import { generateKeyPairSync } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { serviceDid } from "@skein/atproto/names";
import { findProgram } from "@skein/runtime/programs";
import { expect, test } from "vitest";
import { Forge, run, workflow } from "../support/forge.ts";
import { storedBytes } from "../support/postgres.ts";
import { freePort, newCiRepo, startProgram, startSpindle } from "../support/spindle.ts";
import { logOf, printed, resultOf, statusesUntil } from "../support/streams.ts";

const shared = await Forge.shared();
const TOKEN = "t0ken/with spaces+&=";
const PEM = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({
  type: "pkcs8",
  format: "pem",
}) as string;

/** What every store must do. Leaves the repository with `TOKEN`. */
async function useSecrets(forge: Forge) {
  const repo = await newCiRepo(forge);
  const add = (key: string, value: string) =>
    repo.spindle.procedure("sh.tangled.repo.addSecret", { repo: repo.uri, key, value });
  const remove = (key: string) =>
    repo.spindle.procedure("sh.tangled.repo.removeSecret", { repo: repo.uri, key });
  const list = async () =>
    (await repo.spindle.query("sh.tangled.repo.listSecrets", { repo: repo.uri })).secrets;
  expect(await list()).toEqual([]);
  await add("TOKEN", "first");
  await add("TOKEN", TOKEN);
  await add("PEM", PEM);
  await expect(add("1 BAD", "x")).rejects.toThrow("a secret's name");
  const entry = { repo: repo.uri, createdAt: expect.any(String), createdBy: forge.owner.did };
  expect(await list()).toEqual([
    { ...entry, key: "PEM" },
    { ...entry, key: "TOKEN" },
  ]);

  const { pipeline } = await repo.pushWorkflows({
    "a.yml": workflow([
      'echo "${#TOKEN} ${#PEM}"; printf "${TOKEN:0:5}"; sleep 0.1; echo "${TOKEN:5}"; echo "$TOKEN" | base64; printf %s "$PEM" | head -n 2 | tail -n 1',
    ]),
  });
  expect(printed(await logOf(forge, pipeline, "a.yml"))).toBe(
    `${TOKEN.length} ${PEM.length}\n***\n***\n***`,
  );
  await remove("PEM");
  await expect(remove("PEM")).rejects.toMatchObject({ tag: "SecretNotFound" });
  expect(await list()).toHaveLength(1);
  return repo;
}

test("secrets are kept encrypted, reach steps masked, and are for maintainers only", async () => {
  const repo = await useSecrets(shared);
  expect((await storedBytes(join(shared.dir, "spindle/spindle.db"))).includes(TOKEN)).toBe(false);

  const guest = (await shared.signIn(shared.guest)).service("spindle", shared.network.spindle);
  const list = () => guest.query("sh.tangled.repo.listSecrets", { repo: repo.uri });
  await expect(list()).rejects.toMatchObject({ status: 401, tag: "AccessControl" });
  await repo.session.create("sh.tangled.repo.collaborator", {
    repo: repo.uri,
    subject: shared.guest.did,
    createdAt: new Date().toISOString(),
  });
  expect((await list()).secrets).toHaveLength(1);

  const wrongKey = join(shared.dir, "wrong.key");
  await writeFile(wrongKey, "0".repeat(64));
  const settings = {
    SPINDLE_SERVER_DB_PATH: join(shared.dir, "spindle/spindle.db"),
    SPINDLE_SERVER_SECRETS_KEY_FILE: wrongKey,
  };
  await expect(startSpindle(shared, settings)).rejects.toThrow(
    "is not the key of the stored secrets",
  );
});

test.skipIf(!findProgram("bao")).each(["a token", "its proxy"])(
  "secrets are kept in OpenBao through %s, where Tangled keeps them",
  async (way) => {
    const [server, proxy] = [`127.0.0.1:${await freePort()}`, `127.0.0.1:${await freePort()}`];
    const env = { HOME: shared.dir, BAO_ADDR: `http://${server}`, BAO_TOKEN: "root" };
    const bao = async (args: string, input?: string) =>
      (await run("bao", args.split(" "), { env, input })).stdout;
    await using programs = new AsyncDisposableStack();
    const flags = [
      "-dev",
      "-dev-no-store-token",
      "-dev-root-token-id=root",
      `-dev-listen-address=${server}`,
    ];
    programs.use(
      await startProgram(["bao", "server", ...flags], { HOME: shared.dir }, "Root Token"),
    );
    // The manual's own policy, so that it is known to be enough.
    const manual = await readFile(join(import.meta.dirname, "../../docs/secrets.md"), "utf8");
    await bao("policy write spindle -", manual.match(/^path .*$/gm)!.join("\n"));
    const token = await bao("token create -policy=spindle -field=token");
    if (way === "its proxy") {
      const [tokenFile, configFile] = [
        join(shared.dir, "bao-token"),
        join(shared.dir, "bao-proxy.hcl"),
      ];
      await writeFile(tokenFile, token);
      await writeFile(
        configFile,
        [
          `vault { address = "${env.BAO_ADDR}" }`,
          `auto_auth { method "token_file" { config = { token_file_path = "${tokenFile}" } } }`,
          "api_proxy { use_auto_auth_token = true }",
          `listener "tcp" { address = "${proxy}", tls_disable = true, require_request_header = true }`,
        ].join("\n"),
      );
      programs.use(
        await startProgram(
          ["bao", "proxy", `-config=${configFile}`],
          { HOME: shared.dir },
          "authentication successful",
        ),
      );
    }
    const { forge } = programs.use(
      await startSpindle(shared, {
        SPINDLE_SERVER_SECRETS_PROVIDER: "openbao",
        SPINDLE_SERVER_SECRETS_OPENBAO_PROXY_ADDR: `http://${way === "a token" ? server : proxy}`,
        SPINDLE_SERVER_SECRETS_OPENBAO_TOKEN: way === "a token" ? token : undefined,
      }),
    );

    // With no mount, a run must fail rather than go without its secrets.
    const { pipeline } = await (
      await newCiRepo(forge)
    ).pushWorkflows({ "a.yml": workflow(["true"]) });
    expect((await resultOf(forge, pipeline, "a.yml")).error).toContain("OpenBao failed");

    await bao("secrets enable -path=spindle -version=2 kv");
    const repo = await useSecrets(forge);
    const slug = `${shared.owner.did}/${repo.name}`.replace(/[/:.]/g, "_");
    expect(await bao(`kv get -mount=spindle -field=value repos/${slug}/TOKEN`)).toBe(TOKEN);
  },
);

test("a private repository builds, with LFS files, and only its readers see statuses and logs", async () => {
  const repo = await newCiRepo(shared, { visibility: "private" });
  await repo.git("lfs", "install", "--local");
  await repo.git("config", "lfs.locksverify", "false");
  await repo.commit({
    ".gitattributes": "*.bin filter=lfs -text\n",
    "big.bin": "the real bytes\n",
  });
  const { pipeline } = await repo.pushWorkflows({
    "a.yml": workflow([
      "cat big.bin; git status --short; git show HEAD:big.bin | head -c 8; git config --local --get-regexp http || true",
    ]),
  });
  const spindleHost = new URL(shared.network.spindle).host;
  const headersOf = async (account, lxm: string) => {
    const { pds } = await shared.signIn(account);
    const { token } = await pds.query("com.atproto.server.getServiceAuth", {
      aud: serviceDid(spindleHost),
      lxm,
    });
    return { authorization: `Bearer ${token}` };
  };
  const ours = (status) => status.pipeline.endsWith(pipeline);
  const subscribe = "dev.skein.spindle.subscribeEvents";
  const seen = await statusesUntil(
    shared,
    (status) => ours(status) && status.status === "running",
    await headersOf(shared.owner, subscribe),
  );
  expect(seen.at(-1)).toMatchObject({ private: true });

  const url = `${shared.network.spindle}/logs/${new URL(shared.network.knot).host}/${pipeline}/a.yml`;
  const readAs = async (account) =>
    fetch(url, { headers: await headersOf(account, "dev.skein.spindle.readLogs") });
  expect(await (await readAs(shared.owner)).text()).toMatch(
    /==> Step 1\nthe real bytes\nversion \n$/,
  );
  expect((await readAs(shared.guest)).status).toBe(404);
  expect((await fetch(url)).status).toBe(404);

  const later = await (await newCiRepo(shared)).pushWorkflows({ "a.yml": workflow(["true"]) });
  for (const headers of [{}, await headersOf(shared.guest, subscribe)])
    expect(
      (
        await statusesUntil(shared, (status) => status.pipeline.endsWith(later.pipeline), headers)
      ).filter(ours),
    ).toEqual([]);
});
