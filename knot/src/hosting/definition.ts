import { join } from "node:path";
import { proxiedSettings, resolveOwner } from "@skein/forge/hosting/checks";
import { withCommonMigrations } from "@skein/atproto/service-context";
import type { ServiceDefinition } from "@skein/runtime/operating/service-definition";
import { type KnotConfig, readKnotConfig } from "../config.ts";
import { knotMigrations, type KnotTables } from "../database.ts";
import { planKnotBackup, restoreKnotFiles } from "./backup.ts";
import { knotChecks } from "./checks.ts";

export const knotDefinition: ServiceDefinition<KnotConfig, KnotTables> = {
  name: "knot",
  user: "git",
  migrations: withCommonMigrations(knotMigrations),
  readConfig: readKnotConfig,
  firstSettings: async ({ hostname, owner, dir }, env) => ({
    ...proxiedSettings("KNOT_SERVER_", hostname, 5555),
    KNOT_SERVER_OWNER: await resolveOwner("KNOT_SERVER_", owner, env),
    KNOT_SERVER_SSH_LISTEN_ADDR: "0.0.0.0:2222",
    KNOT_SERVER_DB_PATH: join(dir, "knot.db"),
    KNOT_REPO_SCAN_PATH: join(dir, "repos"),
  }),
  lastSteps: ({ sshListen, appviewUrl, hostname }) => [
    sshListen
      ? `Open port ${sshListen.port} for SSH. To use port 22 and OpenSSH, see docs/hosting-a-knot.md.`
      : "Add deploy/sshd.conf to sshd's settings, and reload it.",
    `Register it at ${appviewUrl}/settings/knots, or with:\n  skein knot register ${hostname}`,
  ],
  checks: knotChecks,
  dataPaths: ({ scanPath, stateDir }) => [scanPath, stateDir],
  planBackup: planKnotBackup,
  restoreFiles: restoreKnotFiles,
};
