import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { initBare } from "../src/init.ts";
import { listRefs, writeRef } from "../src/refs.ts";
import { git } from "../src/run.ts";

test("a repository is made and read under the defaults that Git 3 will have", async () => {
  const dir = mkdtempSync(join(tmpdir(), "skein-defaults-"));
  const real = execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim();
  const defaults = "-c safe.bareRepository=explicit -c init.defaultRefFormat=reftable";
  mkdirSync(join(dir, "bin"));
  writeFileSync(join(dir, "bin/git"), `#!/bin/sh\nexec "${real}" ${defaults} "$@"\n`, {
    mode: 0o755,
  });
  vi.stubEnv("PATH", `${dir}/bin:${process.env.PATH}`);
  onTestFinished(() => (vi.unstubAllEnvs(), rmSync(dir, { recursive: true })));
  const repo = join(dir, "repo");

  await initBare(repo, "main");
  const tree = (await git(["mktree"], { cwd: repo })).trim();
  await writeRef(repo, "refs/tags/empty", tree);

  expect(await listRefs(repo)).toEqual(new Map([["refs/tags/empty", tree]]));
  expect(existsSync(join(repo, "refs/tags/empty"))).toBe(true);
  expect(() => execFileSync("git", ["show-ref"], { cwd: repo, stdio: "pipe" })).toThrow(
    "bare repository",
  );
});
