import { dirname, join, resolve } from "node:path";
import { networkConfig, networkSettings } from "@skein/atproto/network-settings";
import type { ServiceConfig } from "@skein/atproto/service-context";
import {
  type Environment,
  type ListenAddress,
  readSettings,
  setting,
} from "@skein/runtime/settings";
import { z } from "zod";
import { type PipelineConfig, pipelineConfig, pipelineSchema, size } from "./run/settings.ts";
import type { OpenBaoConfig } from "./secrets/openbao.ts";

const schema = z.object({
  ...networkSettings("SPINDLE_SERVER_"),
  ...pipelineSchema.shape,
  SPINDLE_SERVER_HOSTNAME: setting.host,
  SPINDLE_SERVER_OWNER: setting.did,
  SPINDLE_SERVER_LISTEN_ADDR: setting.listenAddress.prefault("0.0.0.0:6555"),
  SPINDLE_SERVER_DB_PATH: z.string().default("spindle.db"),
  SPINDLE_SERVER_STATE_DIR: z.string().optional(),
  SPINDLE_SERVER_LOG_DIR: z.string().default("/var/log/spindle"),
  SPINDLE_SERVER_LOG_RETENTION: setting.duration.prefault("90d"),
  SPINDLE_SERVER_STORAGE_DIR: z.string().optional(),
  SPINDLE_SERVER_MAX_CACHE_SIZE: size(1).prefault("5g"),
  SPINDLE_SERVER_MAX_RUN_ARTIFACT_SIZE: size(1).prefault("1g"),
  SPINDLE_SERVER_MAX_REPO_ARTIFACT_SIZE: size(1).prefault("10g"),
  SPINDLE_SERVER_WORK_DIR: z.string().optional(),
  SPINDLE_SERVER_MAX_JOB_COUNT: setting.count.default(2),
  SPINDLE_SERVER_QUEUE_SIZE: setting.count.default(25_000),
  SPINDLE_SERVER_ENGINE: z
    .enum(["docker", "host"], { error: "must be docker or host" })
    .default("docker"),
  SPINDLE_SERVER_SECRETS_PROVIDER: z
    .enum(["sqlite", "openbao"], { error: "must be sqlite or openbao" })
    .default("sqlite"),
  SPINDLE_SERVER_SECRETS_KEY_FILE: z.string().optional(),
  SPINDLE_SERVER_SECRETS_OPENBAO_PROXY_ADDR: setting.httpUrl.default("http://127.0.0.1:8200"),
  SPINDLE_SERVER_SECRETS_OPENBAO_MOUNT: z
    .string()
    .regex(/^[\w-]+(\/[\w-]+)*$/, "must be a mount's path, such as spindle")
    .default("spindle"),
  SPINDLE_SERVER_SECRETS_OPENBAO_TOKEN: z.string().trim().optional(),
});

export interface SpindleConfig extends ServiceConfig, PipelineConfig {
  ownerDid: string;
  listen: ListenAddress;
  signingKeyPath: string;
  /** Holds the logs that are still being written. */
  logDir: string;
  logRetentionMs: number;
  storageDir: string;
  /** For all of one repository's caches. */
  maxCacheBytes: number;
  maxRunArtifactBytes: number;
  maxRepoArtifactBytes: number;
  /** Holds checkouts on their way into a workspace. */
  workDir: string;
  maxJobs: number;
  /** The most workflows that one repository may have waiting. */
  queueSize: number;
  engine: "docker" | "host";
  secretsKeyPath: string;
  /** Absent when secrets are kept in the database. */
  openBao: OpenBaoConfig | undefined;
}

export function readSpindleConfig(env: Environment): SpindleConfig {
  const settings = readSettings(schema, env);
  const dbPath = resolve(settings.SPINDLE_SERVER_DB_PATH);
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
    maxCacheBytes: settings.SPINDLE_SERVER_MAX_CACHE_SIZE,
    maxRunArtifactBytes: settings.SPINDLE_SERVER_MAX_RUN_ARTIFACT_SIZE,
    maxRepoArtifactBytes: settings.SPINDLE_SERVER_MAX_REPO_ARTIFACT_SIZE,
    workDir: resolve(settings.SPINDLE_SERVER_WORK_DIR ?? join(dirname(dbPath), "spindle-work")),
    maxJobs: settings.SPINDLE_SERVER_MAX_JOB_COUNT,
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
