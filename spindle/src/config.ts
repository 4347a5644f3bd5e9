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

const schema = z.object({
  ...networkSettings("SPINDLE_SERVER_"),
  SPINDLE_SERVER_HOSTNAME: setting.host,
  SPINDLE_SERVER_OWNER: setting.did,
  SPINDLE_SERVER_LISTEN_ADDR: setting.listenAddress.prefault("0.0.0.0:6555"),
  SPINDLE_SERVER_DB_PATH: z.string().default("spindle.db"),
  SPINDLE_SERVER_LOG_DIR: z.string().default("/var/log/spindle"),
  SPINDLE_SERVER_WORK_DIR: z.string().optional(),
  SPINDLE_SERVER_MAX_JOB_COUNT: setting.count.default(2),
  SPINDLE_SERVER_ENGINE: z
    .enum(["docker", "host"], { error: "must be docker or host" })
    .default("docker"),
  SPINDLE_NIXERY_PIPELINES_NIXERY: setting.host.default("nixery.tangled.sh"),
  SPINDLE_NIXERY_PIPELINES_NETWORK: z.string().default("bridge"),
  SPINDLE_NIXERY_PIPELINES_WORKFLOW_TIMEOUT: setting.duration.prefault("5m"),
});

export interface SpindleConfig extends ServiceConfig {
  ownerDid: string;
  listen: ListenAddress;
  logDir: string;
  /** Holds checkouts on their way into a workspace. */
  workDir: string;
  maxJobs: number;
  engine: "docker" | "host";
  nixery: string;
  /** The Docker network that steps join. */
  stepNetwork: string;
  workflowTimeoutMs: number;
}

export function readSpindleConfig(env: Environment): SpindleConfig {
  const settings = readSettings(schema, env);
  const dbPath = resolve(settings.SPINDLE_SERVER_DB_PATH);
  return {
    ...networkConfig("SPINDLE_SERVER_", settings),
    hostname: settings.SPINDLE_SERVER_HOSTNAME,
    dbPath,
    ownerDid: settings.SPINDLE_SERVER_OWNER,
    listen: settings.SPINDLE_SERVER_LISTEN_ADDR,
    logDir: resolve(settings.SPINDLE_SERVER_LOG_DIR),
    workDir: resolve(settings.SPINDLE_SERVER_WORK_DIR ?? join(dirname(dbPath), "spindle-work")),
    maxJobs: settings.SPINDLE_SERVER_MAX_JOB_COUNT,
    engine: settings.SPINDLE_SERVER_ENGINE,
    nixery: settings.SPINDLE_NIXERY_PIPELINES_NIXERY,
    stepNetwork: settings.SPINDLE_NIXERY_PIPELINES_NETWORK,
    workflowTimeoutMs: settings.SPINDLE_NIXERY_PIPELINES_WORKFLOW_TIMEOUT,
  };
}
