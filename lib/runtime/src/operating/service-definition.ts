import type { Kysely } from "kysely";
import type { DatabaseConfig } from "../database/dialects.ts";
import type { Migrations } from "../database/migrate.ts";
import type { Environment } from "../settings.ts";
import type { Check } from "./doctor.ts";

/** These are the operator's choices, from which `init` writes a service's settings. */
export interface InitChoices {
  hostname: string;
  /** The service keeps everything in this folder. */
  dir: string;
  owner?: string;
}

/** This is what the operator's commands need to know of a service. */
export interface ServiceDefinition<
  Config extends DatabaseConfig = DatabaseConfig,
  Tables = unknown,
> {
  name: string;
  /** The account that its systemd unit runs as. */
  user: string;
  migrations: Migrations;
  readConfig(env: Environment): Config;
  /** `env` has the settings that the operator gave besides. */
  firstSettings(choices: InitChoices, env: Environment): Promise<Record<string, string>>;
  /** What is left to do once it runs. */
  lastSteps(config: Config): string[];
  checks(config: Config, options: Record<string, string>): Check[];
  /** What must be absent or empty for a restore. */
  dataPaths(config: Config): string[];
  /** Reads what it must from the database's snapshot. What it returns copies the files, after that. */
  planBackup(
    config: Config,
    snapshot: Kysely<Tables>,
  ): Promise<(db: Kysely<Tables>, dir: string) => Promise<void>>;
  /** Runs in the transaction that has loaded the database. */
  restoreFiles(config: Config, tx: Kysely<Tables>, dir: string): Promise<void>;
}
