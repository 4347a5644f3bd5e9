import { join } from "node:path";
import { sqliteFiles, storeChecks } from "@skein/runtime/operating/stores";
import {
  jetstreamCheck,
  ownershipChecks,
  proxiedSettings,
  readinessCheck,
  resolveOwner,
} from "@skein/forge/hosting/checks";
import { withCommonMigrations } from "@skein/atproto/service-context";
import { checkGitVersion, GIT_ADVICE } from "@skein/git/version";
import { type Check, permissionsCheck } from "@skein/runtime/operating/doctor";
import type { ServiceDefinition } from "@skein/runtime/operating/service-definition";
import { readSpindleConfig, type SpindleConfig } from "../config.ts";
import { spindleMigrations, type SpindleTables } from "../database.ts";
import { DockerExecutor } from "@skein/runner/executors/docker/executor";
import { readAuthFile } from "@skein/runner/executors/docker/registries";
import { backUpSpindleFiles, restoreSpindleFiles } from "./backup.ts";

export const spindleDefinition: ServiceDefinition<SpindleConfig, SpindleTables> = {
  name: "spindle",
  user: "spindle",
  migrations: withCommonMigrations(spindleMigrations),
  readConfig: readSpindleConfig,
  firstSettings: async ({ hostname, owner, dir }, env) => ({
    ...proxiedSettings("SPINDLE_SERVER_", hostname, 6555),
    SPINDLE_SERVER_OWNER: await resolveOwner("SPINDLE_SERVER_", owner, env),
    SPINDLE_SERVER_DB_PATH: join(dir, "spindle.db"),
    SPINDLE_SERVER_LOG_DIR: join(dir, "logs"),
  }),
  lastSteps: ({ hostname, engine, maxJobs }) => [
    ...(engine === "host" || maxJobs === 0
      ? []
      : [
          "Let it reach Docker, and restart it:\n  usermod -aG docker spindle && systemctl restart skein-spindle",
        ]),
    `Register it in your appview's settings, or with:\n  skein spindle register ${hostname}`,
  ],
  checks: (config) => [
    ["git", checkGitVersion, GIT_ADVICE],
    permissionsCheck("spindle", {
      writable: [config.logDir],
      secret: [...sqliteFiles(config), config.signingKeyPath],
    }),
    ...storeChecks("SPINDLE_SERVER_", config),
    readinessCheck("spindle", config),
    [
      "engine",
      () => checkExecutor(config),
      "start Docker or Podman, and add this user to its group; or set DOCKER_HOST",
    ],
    ...imageChecks(config),
    ...ownershipChecks("spindle", config, "your appview"),
    jetstreamCheck("SPINDLE_SERVER_", config),
  ],
  dataPaths: ({ signingKeyPath, secretsKeyPath, storageDir, logDir }) => [
    signingKeyPath,
    secretsKeyPath,
    storageDir,
    logDir,
  ],
  planBackup: async (config) => (_db, dir) => backUpSpindleFiles(config, dir),
  restoreFiles: restoreSpindleFiles,
};

async function checkExecutor(config: SpindleConfig): Promise<string> {
  if (config.maxJobs === 0) return "none is needed: other workers run the workflows";
  if (config.engine === "host")
    return "none is used: steps run as plain processes, and are not isolated";
  await new DockerExecutor(config).check();
  return "it answers";
}

function imageChecks(config: SpindleConfig): Check[] {
  const { registryAuthFile, runtime } = config;
  const checks: Check[] = [];
  if (config.maxJobs === 0 || config.engine === "host") return checks;
  if (registryAuthFile)
    checks.push([
      "registries",
      () => checkAuthFile(registryAuthFile),
      "write it with `docker login`, with no credential helper, and let this user read it",
    ]);
  if (runtime)
    checks.push([
      "runtime",
      () => checkRuntime(config, runtime),
      "add it to the engine's settings, or change SPINDLE_PIPELINES_RUNTIME",
    ]);
  return checks;
}

async function checkAuthFile(path: string): Promise<string> {
  const usable = Object.entries((await readAuthFile(path)).auths)
    .filter(([, { auth, identitytoken }]) => auth || identitytoken)
    .map(([registry]) => registry);
  if (usable.length === 0) throw new Error(`${path} holds no credentials`);
  return `credentials for ${usable.join(", ")}`;
}

async function checkRuntime(config: SpindleConfig, runtime: string): Promise<string> {
  const known = await new DockerExecutor(config).runtimes();
  if (!known.includes(runtime)) throw new Error(`the engine has only ${known.join(", ")}`);
  return `the engine has ${runtime}`;
}
