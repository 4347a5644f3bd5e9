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
  ...networkSettings("KNOT_SERVER_"),
  KNOT_SERVER_HOSTNAME: setting.host,
  KNOT_SERVER_OWNER: setting.did,
  KNOT_SERVER_LISTEN_ADDR: setting.listenAddress.prefault("0.0.0.0:5555"),
  KNOT_SERVER_SSH_LISTEN_ADDR: setting.listenAddress.optional(),
  KNOT_SERVER_SSH_URL: z.string().startsWith("ssh://", "must start with ssh://").optional(),
  KNOT_SERVER_DB_PATH: z.string().default("knotserver.db"),
  KNOT_SERVER_STATE_DIR: z.string().optional(),
  KNOT_SERVER_GIT_LISTEN_ADDR: setting.listenAddress.optional(),
  KNOT_SERVER_ANONYMOUS_READ: setting.flag.default(true),
  KNOT_SERVER_HOOKS_DIR: z.string().optional(),
  KNOT_SERVER_MOTD_FILE: z.string().optional(),
  KNOT_REPO_MAX_PUSH_MB: setting.count.default(2048),
  KNOT_REPO_MAX_SIZE_MB: setting.count.default(10_240),
  KNOT_REPO_UPKEEP_DELAY: setting.duration.prefault("5m"),
  KNOT_GIT_USER_NAME: z.string().default("Skein"),
  KNOT_GIT_USER_EMAIL: z.string().optional(),
  KNOT_REPO_SCAN_PATH: z.string().default("/home/git"),
  KNOT_REPO_MAIN_BRANCH: z.string().default("main"),
  APPVIEW_ENDPOINT: setting.httpUrl.default("https://tangled.org"),
});

export interface KnotConfig extends ServiceConfig {
  ownerDid: string;
  listen: ListenAddress;
  /** Absent when the embedded SSH listener is off. */
  sshListen: ListenAddress | undefined;
  /** What a remote starts with, before `/OWNER/NAME`. */
  sshUrl: string;
  /** Holds the SSH host key and the git hooks. */
  stateDir: string;
  /** Absent when the `git://` listener is off. */
  gitListen: ListenAddress | undefined;
  anonymousRead: boolean;
  /** Holds the operator's `pre-receive.d`, `update.d` and `post-receive.d`. */
  operatorHooksDir: string;
  motdFile: string;
  maxPushBytes: number;
  maxRepoBytes: number;
  /** How long after a push its repository is repacked. */
  upkeepDelayMs: number;
  /** The committer of merged patches. */
  committer: { name: string; email: string };
  scanPath: string;
  mainBranch: string;
  appviewUrl: string;
}

export function readKnotConfig(env: Environment): KnotConfig {
  const settings = readSettings(schema, env);
  const hostname = settings.KNOT_SERVER_HOSTNAME;
  const dbPath = resolve(settings.KNOT_SERVER_DB_PATH);
  const sshListen = settings.KNOT_SERVER_SSH_LISTEN_ADDR;
  const sshPort = sshListen && sshListen.port !== 22 ? `:${sshListen.port}` : "";
  const scanPath = resolve(settings.KNOT_REPO_SCAN_PATH);
  return {
    ...networkConfig("KNOT_SERVER_", settings),
    hostname,
    dbPath,
    ownerDid: settings.KNOT_SERVER_OWNER,
    listen: settings.KNOT_SERVER_LISTEN_ADDR,
    sshListen,
    sshUrl:
      settings.KNOT_SERVER_SSH_URL?.replace(/\/+$/, "") ??
      `ssh://git@${hostname.replace(/:\d+$/, "")}${sshPort}`,
    stateDir: resolve(settings.KNOT_SERVER_STATE_DIR ?? join(dirname(dbPath), "knot-state")),
    gitListen: settings.KNOT_SERVER_GIT_LISTEN_ADDR,
    anonymousRead: settings.KNOT_SERVER_ANONYMOUS_READ,
    operatorHooksDir: resolve(settings.KNOT_SERVER_HOOKS_DIR ?? join(scanPath, "hooks")),
    motdFile: resolve(settings.KNOT_SERVER_MOTD_FILE ?? join(scanPath, "motd")),
    maxPushBytes: settings.KNOT_REPO_MAX_PUSH_MB * 2 ** 20,
    maxRepoBytes: settings.KNOT_REPO_MAX_SIZE_MB * 2 ** 20,
    upkeepDelayMs: settings.KNOT_REPO_UPKEEP_DELAY,
    committer: {
      name: settings.KNOT_GIT_USER_NAME,
      email: settings.KNOT_GIT_USER_EMAIL ?? `noreply@${hostname.replace(/:\d+$/, "")}`,
    },
    scanPath,
    mainBranch: settings.KNOT_REPO_MAIN_BRANCH,
    appviewUrl: settings.APPVIEW_ENDPOINT,
  };
}
