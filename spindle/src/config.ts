import { dirname, join, resolve } from "node:path";
import { networkConfig, networkSettings } from "@skein/atproto/network-settings";
import type { ServiceConfig } from "@skein/atproto/service-context";
import { type PipelineConfig, pipelineConfig, pipelineSchema, size } from "@skein/runner/settings";
import { ownDatabasePath } from "@skein/runtime/database/import-paths";
import { UserError } from "@skein/runtime/errors";
import {
  about,
  type Environment,
  type ListenAddress,
  parsedSetting,
  readSettings,
  setting,
} from "@skein/runtime/settings";
import { s3Config, type S3Config, s3Settings } from "@skein/runtime/storage/settings";
import { z } from "zod";

export const settingsSchema = z.object({
  ...networkSettings("SPINDLE_SERVER_"),
  ...s3Settings("SPINDLE_SERVER_", "logs, artifacts, caches and checkpoints"),
  ...pipelineSchema.shape,
  SPINDLE_SERVER_HOSTNAME: about(setting.host, "The public host, with a port if it has one."),
  SPINDLE_SERVER_OWNER: about(setting.did, "The owner's DID. Their records name the members."),
  SPINDLE_SERVER_LISTEN_ADDR: about(
    setting.listenAddress.prefault("0.0.0.0:6555"),
    "Where HTTP listens.",
  ),
  SPINDLE_SERVER_DB_PATH: about(z.string().default("spindle.db"), "The SQLite file."),
  SPINDLE_SERVER_STATE_DIR: about(
    z.string().optional(),
    "The spindle's keys.",
    "`spindle-state`, beside the database",
  ),
  SPINDLE_SERVER_LOG_DIR: about(
    z.string().default("/var/log/spindle"),
    "Logs that are still being written.",
  ),
  SPINDLE_SERVER_LOG_RETENTION: about(setting.duration.prefault("90d"), "How long logs are kept."),
  SPINDLE_SERVER_STORAGE_DIR: about(
    z.string().optional(),
    "Finished logs, artifacts, caches and checkpoints.",
    "`storage`, in the state folder",
  ),
  SPINDLE_SERVER_MAX_CACHE_SIZE: about(
    size(1).prefault("5g"),
    "All of one repository's caches, compressed.",
  ),
  SPINDLE_SERVER_MAX_RUN_ARTIFACT_SIZE: about(size(1).prefault("1g"), "The artifacts of one run."),
  SPINDLE_SERVER_MAX_REPO_ARTIFACT_SIZE: about(
    size(1).prefault("10g"),
    "All of one repository's artifacts. The oldest go first.",
  ),
  SPINDLE_SERVER_WORK_DIR: about(
    z.string().optional(),
    "Checkouts on their way to a container.",
    "`spindle-work`, beside the database",
  ),
  SPINDLE_SERVER_MAX_JOB_COUNT: about(
    parsedSetting("a whole number", (text) =>
      /^\d{1,6}$/.test(text) ? Number(text) : undefined,
    ).default(2),
    "Workflows that this process runs at once. With 0 it leaves them to [other workers](scaling.md).",
  ),
  SPINDLE_SERVER_LABELS: about(
    parsedSetting("labels with commas between, such as gpu,large", (text) =>
      text.split(/[\s,]+/).filter(Boolean),
    ).optional(),
    "What a workflow's `runs_on` can ask of this process, besides its system and architecture.",
    "none",
  ),
  SPINDLE_SERVER_LEASE: about(
    setting.duration
      .refine((ms) => ms >= 10_000 && ms <= 3_600_000, "must be from 10s to 1h")
      .prefault("1m"),
    "On PostgreSQL, how long a worker may be silent before its workflows count as interrupted.",
  ),
  SPINDLE_SERVER_QUEUE_SIZE: about(
    setting.count.default(25_000),
    "Unfinished workflows of one repository. More are declined, with that reason.",
  ),
  SPINDLE_SERVER_ENGINE: about(
    z.enum(["docker", "host"], { error: "must be docker or host" }).default("docker"),
    "`host` runs steps as plain processes, with no isolation.",
  ),
  SPINDLE_SERVER_SECRETS_PROVIDER: about(
    z.enum(["sqlite", "openbao"], { error: "must be sqlite or openbao" }).default("sqlite"),
    "Or `openbao`. See [secrets](secrets.md).",
  ),
  SPINDLE_SERVER_SECRETS_KEY_FILE: about(
    z.string().optional(),
    "The key that encrypts secrets in the database.",
    "`secrets.key`, in the state folder",
  ),
  SPINDLE_SERVER_SECRETS_OPENBAO_PROXY_ADDR: about(
    setting.httpUrl.default("http://127.0.0.1:8200"),
    "OpenBao's proxy or server.",
  ),
  SPINDLE_SERVER_SECRETS_OPENBAO_MOUNT: about(
    z
      .string()
      .regex(/^[\w-]+(\/[\w-]+)*$/, "must be a mount's path, such as spindle")
      .default("spindle"),
    "The KV version 2 mount.",
  ),
  SPINDLE_SERVER_SECRETS_OPENBAO_TOKEN: about(
    z.string().trim().optional(),
    "Needed without a proxy.",
    "none",
  ),
});

/**
 * The spindle's settings are read into this once, with their defaults filled in and their paths
 * resolved.
 */
export interface SpindleConfig extends ServiceConfig, PipelineConfig {
  ownerDid: string;
  listen: ListenAddress;
  signingKeyPath: string;
  /** This folder holds the logs that are still being written. */
  logDir: string;
  logRetentionMs: number;
  storageDir: string;
  /** A bucket takes the place of `storageDir`. */
  s3: S3Config | undefined;
  leaseMs: number;
  /** This limit is for all of one repository's caches together. */
  maxCacheBytes: number;
  maxRunArtifactBytes: number;
  maxRepoArtifactBytes: number;
  /** This folder holds checkouts on their way into a workspace. */
  workDir: string;
  maxJobs: number;
  labels: string[];
  /** This is the most workflows that one repository may have waiting. */
  queueSize: number;
  engine: "docker" | "host";
  secretsKeyPath: string;
  /** It is absent when secrets are kept in the database. */
  openBao: OpenBaoConfig | undefined;
}

export function readSpindleConfig(env: Environment): SpindleConfig {
  const settings = readSettings(settingsSchema, env);
  if (settings.SPINDLE_SERVER_MAX_JOB_COUNT === 0 && !settings.SPINDLE_SERVER_DB_URL)
    throw new UserError(
      "bad settings:\n  SPINDLE_SERVER_MAX_JOB_COUNT can be 0 only with SPINDLE_SERVER_DB_URL, which lets other workers run the workflows",
    );
  const dbPath = ownDatabasePath(settings.SPINDLE_SERVER_DB_PATH);
  const stateDir = resolve(
    settings.SPINDLE_SERVER_STATE_DIR ?? join(dirname(dbPath), "spindle-state"),
  );
  return {
    ...networkConfig("SPINDLE_SERVER_", settings),
    ...pipelineConfig(settings),
    hostname: settings.SPINDLE_SERVER_HOSTNAME,
    dbPath,
    ownerDid: settings.SPINDLE_SERVER_OWNER,
    listen: settings.SPINDLE_SERVER_LISTEN_ADDR,
    signingKeyPath: join(stateDir, "signing.key"),
    logDir: resolve(settings.SPINDLE_SERVER_LOG_DIR),
    logRetentionMs: settings.SPINDLE_SERVER_LOG_RETENTION,
    storageDir: resolve(settings.SPINDLE_SERVER_STORAGE_DIR ?? join(stateDir, "storage")),
    s3: s3Config("SPINDLE_SERVER_", settings),
    leaseMs: settings.SPINDLE_SERVER_LEASE,
    maxCacheBytes: settings.SPINDLE_SERVER_MAX_CACHE_SIZE,
    maxRunArtifactBytes: settings.SPINDLE_SERVER_MAX_RUN_ARTIFACT_SIZE,
    maxRepoArtifactBytes: settings.SPINDLE_SERVER_MAX_REPO_ARTIFACT_SIZE,
    workDir: resolve(settings.SPINDLE_SERVER_WORK_DIR ?? join(dirname(dbPath), "spindle-work")),
    maxJobs: settings.SPINDLE_SERVER_MAX_JOB_COUNT,
    labels: workerLabels(settings.SPINDLE_SERVER_LABELS),
    queueSize: settings.SPINDLE_SERVER_QUEUE_SIZE,
    engine: settings.SPINDLE_SERVER_ENGINE,
    secretsKeyPath: resolve(
      settings.SPINDLE_SERVER_SECRETS_KEY_FILE ?? join(stateDir, "secrets.key"),
    ),
    openBao:
      settings.SPINDLE_SERVER_SECRETS_PROVIDER === "openbao"
        ? {
            url: settings.SPINDLE_SERVER_SECRETS_OPENBAO_PROXY_ADDR,
            mount: settings.SPINDLE_SERVER_SECRETS_OPENBAO_MOUNT,
            token: settings.SPINDLE_SERVER_SECRETS_OPENBAO_TOKEN,
          }
        : undefined,
  };
}

/** These settings say where in OpenBao the secrets are kept, and how to get in. */
export interface OpenBaoConfig {
  url: string;
  mount: string;
  /** The token is absent behind a proxy that adds its own. */
  token: string | undefined;
}

const ARCHITECTURES: Record<string, string[]> = {
  x64: ["amd64", "x64", "x86_64"],
  arm64: ["arm64", "aarch64"],
};

/** Gives the operator's labels, and those that every worker has for its system and architecture. */
export function workerLabels(given: string[] = [], arch: string = process.arch): string[] {
  const names = ARCHITECTURES[arch] ?? [arch];
  return [...new Set([...given, "linux", ...names, `linux/${names[0]}`])];
}
