// Pushes this checkout's last commit to a network of its own, which runs .tangled/workflows on it.
// Usage: npm run test:self [-- --exit]
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { createRepo, RepoExistsError } from "@skein/forge/repos/create";
import { Session } from "@skein/atproto/session";
import { SKEIN, startNetwork } from "../support/up.ts";

const POLL_MS = 3000;
const root = join(import.meta.dirname, "../..");
const dir = join(root, ".skein", "self");
const env = {
  ...process.env,
  SKEIN_NETWORK: join(dir, "network.json"),
  GIT_SSH_COMMAND: `ssh -F '${dir}/ssh_config'`,
};

function run(program: string, args: string[], cwd = root): string {
  return String(execFileSync(program, args, { cwd, env, stdio: ["ignore", "pipe", "inherit"] }));
}

// The local network's steps are offline, so its `pnpm` package comes with a store.
console.log("Fetching the dependencies for the steps...");
const fetched = join(dir, "fetched");
const isNew = !existsSync(join(dir, "knot"));
mkdirSync(fetched, { recursive: true });
for (const file of ["pnpm-lock.yaml", "pnpm-workspace.yaml"])
  copyFileSync(join(root, file), join(fetched, file));
run("pnpm", ["fetch", "--store-dir", join(dir, "registry", "pnpm-store")], fetched);

console.log("Starting the network...");
const { network, stop } = await startNetwork(dir, { isNew });
try {
  const [{ handle, password }] = network.accounts;
  const session = await Session.signIn(network.pds, handle, password);
  await createRepo(session, {
    name: "skein",
    knotUrl: network.knot,
    spindle: new URL(network.spindle).host,
  }).catch((error: unknown) => {
    if (!(error instanceof RepoExistsError)) throw error;
  });
  const repo = `${handle}/skein`;
  const commit = run("git", ["rev-parse", "HEAD"]).trim();
  run("git", ["push", "--force", `${network.knotSsh}/${repo}`, "HEAD:refs/heads/main"]);
  console.log(`Results appear at ${network.appview}/${repo}/commit/${commit}`);

  const evidence = (...more: string[]): string =>
    run(SKEIN, ["ci", "evidence", commit, "--repo", repo, ...more]);
  const isOpen = (status: string): boolean => ["none", "pending", "running"].includes(status);
  let result: { status: string; runs: { status: string }[] };
  do {
    await setTimeout(POLL_MS);
    result = JSON.parse(evidence("--output", "json"));
  } while ([result, ...result.runs].some(({ status }) => isOpen(status)));
  console.log(evidence());
  if (result.status !== "success") process.exitCode = 1;
  if (!process.argv.includes("--exit")) {
    console.log("Press Ctrl-C to stop the network.");
    await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  }
} finally {
  await stop();
}
