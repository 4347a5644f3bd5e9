import { spawnSync } from "node:child_process";
import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { withoutSecrets } from "@skein/runtime/logger";
import { findProgram } from "@skein/runtime/programs";
import { afterAll, expect, test } from "vitest";
import { readAppviewConfig } from "../../appview/src/config.ts";
import { CADDY } from "../../e2e/support/caddy.ts";
import { SSHD } from "../../e2e/support/sshd.ts";
import { readKnotConfig } from "../../knot/src/config.ts";
import { readSpindleConfig } from "../../spindle/src/config.ts";

const ROOT = join(import.meta.dirname, "../..");
const READERS = { knot: readKnotConfig, spindle: readSpindleConfig, appview: readAppviewConfig };
const dir = mkdtempSync(join(tmpdir(), "skein-deploy-"));
afterAll(() => rmSync(dir, { recursive: true }));

function run(program: string, args: string[], env = {}) {
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd: ROOT,
    encoding: "utf8",
    env: { ...process.env, HOME: dir, ...env },
  });
  expect(status, stderr).toBe(0);
  return { stdout, stderr };
}

test.skipIf(!findProgram("nix-instantiate"))(
  "the Nix files parse, and each module gives settings that its service takes",
  () => {
    const nix = (...args: string[]) =>
      run("nix-instantiate", ["--store", "dummy://", ...args], { NIX_STATE_DIR: dir }).stdout;
    nix("--parse", "flake.nix", ...globSync("nix/*.nix", { cwd: ROOT }));
    const units = JSON.parse(nix("--eval", "--strict", "--json", "nix/check.nix"));
    for (const [name, read] of Object.entries(READERS)) {
      expect(read(units[name].environment)).toMatchObject({
        hostname: `${name}.example.com`,
        trustedProxies: ["127.0.0.1"],
      });
      expect(units[name].serviceConfig.ExecStart).toBe(`/skein/bin/${name} server`);
    }
  },
);

test.skipIf(!findProgram("docker-compose"))("Compose takes its file", () => {
  const env = {
    KNOT_HOST: "k.test",
    SPINDLE_HOST: "s.test",
    APPVIEW_HOST: "a.test",
    OWNER: "did:web:o.test",
    DOCKER_GID: "9",
  };
  expect(run("docker-compose", ["--file", "deploy/compose.yaml", "config"], env).stdout).toContain(
    "KNOT_SERVER_HOSTNAME: k.test",
  );
});

test.skipIf(!findProgram("systemd-analyze"))(
  "systemd takes the units, and none runs as root",
  () => {
    for (const path of globSync(join(ROOT, "deploy/*.service"))) {
      const unit = readFileSync(path, "utf8");
      writeFileSync(join(dir, basename(path)), unit.replace("/opt/skein/bin", `"${ROOT}"/bin`));
      expect(run("systemd-analyze", ["verify", join(dir, basename(path))]).stderr).not.toContain(
        "skein-",
      );
      expect(unit).toMatch(/^User=(?!root)/m);
    }
  },
);

test.skipIf(!CADDY)("Caddy takes its file", () => {
  expect(run(CADDY, ["adapt", "--validate", "--config", "deploy/Caddyfile"]).stdout).toContain(
    "127.0.0.1:5555",
  );
});

// A workflow's step may have sshd, but can make no user namespace.
const CAN_UNSHARE = spawnSync("unshare", ["--user", "true"]).status === 0;

test.skipIf(!SSHD || !CAN_UNSHARE)("sshd takes the snippet, for the knot's user alone", () => {
  run("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", join(dir, "key")]);
  const libraries = globSync(join(ROOT, ".tools/sshd/{usr/,}lib/*-linux-*")).join(":");
  // As root, sshd wants an account and a folder of its own even to read its settings.
  const settingsOf = (user: string) =>
    run(
      "unshare",
      [
        "--user",
        "--map-user=65534",
        SSHD,
        "-T",
        "-f",
        "deploy/sshd.conf",
        "-h",
        join(dir, "key"),
        "-C",
        `user=${user}`,
      ],
      { LD_LIBRARY_PATH: libraries },
    ).stdout;
  expect(settingsOf("git")).toContain("knot keys");
  expect(settingsOf("other")).not.toContain("knot keys");
});

test("a credential that an error quotes does not reach the log", () => {
  const line = `postgres://app:p@ss@db/x Bearer ${"a".repeat(20)}.b.c skein_${"0".repeat(48)} http://host:80/a@b`;
  expect(withoutSecrets(line)).toBe(
    "postgres://app:***@db/x Bearer *** skein_*** http://host:80/a@b",
  );
});
