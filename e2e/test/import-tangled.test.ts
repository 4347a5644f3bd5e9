import { existsSync } from "node:fs";
import { cp, mkdir, mkdtemp, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { expect, test } from "vitest";
import { Forge, run } from "../support/forge.ts";
import { KNOT, newUser, TestKnot } from "../support/knot.ts";
import { databaseSetting } from "../support/postgres.ts";

const forge = await Forge.shared();

/** The columns that an import reads, as Tangled's later source declares them. */
const LATER_TABLES = `
  create table acl (p_type, v0, v1, v2, v3);
  create table public_keys (did, key);
  create table repo_keys (repo_did, signing_key, owner_did, repo_name);
  create table repo_aliases (owner_did, rkey, repo_did, rev);`;

test("a knot of the later dialect is taken over with its DIDs, keys and old names", async () => {
  // A knot that mints makes the DID, the record and the code that Tangled's would have.
  const knot = await TestKnot.start(forge, { KNOT_SERVER_MINT_PLC_URL: forge.network.plc });
  await using _stop = { [Symbol.asyncDispose]: () => knot.stop() };
  const [{ owner }, friend] = [knot, await newUser(forge)];
  const repo = await knot.newRepo({ name: "now" });
  const sha = await repo.commit();
  await repo.git("push", "origin", "main");
  const repoDid = (await owner.session.list("sh.tangled.repo"))[0]!.value.repoDid!;
  await knot.stop();

  const dir = await mkdtemp(join(forge.dir, "tangled-"));
  const settings = {
    KNOT_SERVER_DB_PATH: join(dir, "old.db"),
    KNOT_REPO_SCAN_PATH: dir,
    ...(await databaseSetting("KNOT_SERVER_", join(dir, "old.db"))),
  };
  const command = (...args: string[]) => run(KNOT, args, { env: { ...knot.env, ...settings } });
  await writeFile(settings.KNOT_SERVER_DB_PATH, "");
  expect((await command("import-tangled")).output).toContain("as a Tangled knot's database");
  await cp(repo.bare, join(dir, repoDid), { recursive: true });
  await mkdir(join(dir, repoDid, "hooks"));
  await writeFile(join(dir, repoDid, "hooks/update"), "#!/bin/sh\n");
  const privateKey = "ab".repeat(32);
  const old = new DatabaseSync(settings.KNOT_SERVER_DB_PATH);
  old.exec(`${LATER_TABLES}
    insert into acl values ('p', '${friend.did}', 'thisserver', '${repoDid}', 'repo:collaborator');
    insert into public_keys values ('${friend.did}', '${friend.publicKey}'), ('${owner.did}', '${friend.publicKey}');
    insert into repo_keys values ('${repoDid}', x'${privateKey}', '${owner.did}', 'then');
    insert into repo_aliases values ('${owner.did}', 'then', '${repoDid}', '0_'), ('${owner.did}', 'now', '${repoDid}', '3m');`);
  old.close();

  const { code, output } = await command("import-tangled");
  expect(code, output).toBe(0);
  expect(output).toContain("hooks/update will not run");
  expect(output).toContain(`${owner.did} no longer publishes the key`);
  expect(existsSync(join(dir, repoDid, "HEAD"))).toBe(true);
  await knot.restart(settings);
  for (const path of [repoDid, repo.path, `${owner.did}/then`])
    expect(await repo.git("ls-remote", `${knot.url}/${path}`)).toContain(sha);
  const push = async (to: string) =>
    (await repo.attempt(["push", "origin", `main:${to}`], friend)).code;
  expect(await push("allowed")).toBe(0);

  await knot
    .api()
    .procedure("sh.tangled.repo.removeCollaborator", { repo: repoDid, subject: friend.did });
  expect((await command("import-tangled")).output).toContain("Imported: 0.");
  expect(await push("refused")).not.toBe(0);
  const backup = join(forge.dir, `backup-${repoDid.slice(-6)}`);
  await command("backup", backup);
  expect((await run("grep", ["-rl", privateKey, backup])).code).toBe(0);
});
