import { dirname, join, resolve } from "node:path";
import { ownDatabasePath } from "@skein/runtime/database/import-paths";
import { networkConfig, networkSettings } from "@skein/atproto/network-settings";
import type { ServiceConfig } from "@skein/atproto/service-context";
import {
  about,
  type Environment,
  type ListenAddress,
  readSettings,
  setting,
} from "@skein/runtime/settings";
import { s3Config, type S3Config, s3Settings } from "@skein/runtime/storage/settings";
import { z } from "zod";

export const settingsSchema = z.object({
  ...networkSettings("KNOT_SERVER_"),
  ...s3Settings("KNOT_SERVER_", "LFS objects"),
  KNOT_SERVER_HOSTNAME: about(setting.host, "The public host, with a port if it has one."),
  KNOT_SERVER_OWNER: about(setting.did, "The owner's DID. Their records name the members."),
  KNOT_SERVER_LISTEN_ADDR: about(
    setting.listenAddress.prefault("0.0.0.0:5555"),
    "Where HTTP listens.",
  ),
  KNOT_SERVER_SSH_LISTEN_ADDR: about(
    setting.listenAddress.optional(),
    "Where the embedded SSH server listens.",
    "off",
  ),
  KNOT_SERVER_SSH_URL: about(
    z.string().startsWith("ssh://", "must start with ssh://").optional(),
    "What remotes start with.",
    "from the host and SSH port",
  ),
  KNOT_SERVER_DB_PATH: about(z.string().default("knotserver.db"), "The SQLite file."),
  KNOT_SERVER_MINT_PLC_URL: about(
    setting.httpUrl.optional(),
    "The did:plc directory in which to publish [a DID for each repository](compatibility.md), for ever.",
    "off",
  ),
  KNOT_SERVER_STATE_DIR: about(
    z.string().optional(),
    "The SSH host key and git hooks.",
    "`knot-state`, beside the database",
  ),
  KNOT_SERVER_GIT_LISTEN_ADDR: about(
    setting.listenAddress.optional(),
    "Where read-only `git://` listens.",
    "off",
  ),
  KNOT_SERVER_ANONYMOUS_READ: about(
    setting.flag.default(true),
    "`false` makes every read need a key or a token.",
  ),
  KNOT_SERVER_HOOKS_DIR: about(
    z.string().optional(),
    "The operator's [hooks](hosting-a-knot.md).",
    "`hooks`, in the scan path",
  ),
  KNOT_SERVER_MOTD_FILE: about(
    z.string().optional(),
    "The message of the day.",
    "`motd`, in the scan path",
  ),
  KNOT_REPO_MAX_PUSH_MB: about(
    setting.count.default(2048),
    "The largest pack or LFS object, in MiB.",
  ),
  KNOT_REPO_MAX_SIZE_MB: about(
    setting.count.default(10_240),
    "The largest repository, with LFS, in MiB.",
  ),
  KNOT_REPO_UPKEEP_DELAY: about(
    setting.duration.prefault("5m"),
    "How long after a push its repository is repacked.",
  ),
  KNOT_GIT_USER_NAME: about(z.string().default("Skein"), "The committer of merged patches."),
  KNOT_GIT_USER_EMAIL: about(
    z.string().optional(),
    "That committer's address.",
    "`noreply@` the host",
  ),
  KNOT_REPO_SCAN_PATH: about(z.string().default("/home/git"), "The repositories."),
  KNOT_REPO_MAIN_BRANCH: about(z.string().default("main"), "A new repository's default branch."),
  APPVIEW_ENDPOINT: about(
    setting.httpUrl.default("https://tangled.org"),
    "Where a push's links lead.",
  ),
});

/** These are the knot's settings, checked and with their defaults filled in. */
export interface KnotConfig extends ServiceConfig {
  ownerDid: string;
  listen: ListenAddress;
  /** This is absent when the embedded SSH listener is off. */
  sshListen: ListenAddress | undefined;
  /** This is what a remote starts with, before `/OWNER/NAME`. */
  sshUrl: string;
  /** Holds the SSH host key and the git hooks. */
  stateDir: string;
  /** Holds new LFS objects, in place of their repositories. */
  s3: S3Config | undefined;
  /** This is absent when the `git://` listener is off. */
  gitListen: ListenAddress | undefined;
  anonymousRead: boolean;
  /** Holds the operator's `pre-receive.d`, `update.d` and `post-receive.d`. */
  operatorHooksDir: string;
  motdFile: string;
  maxPushBytes: number;
  maxRepoBytes: number;
  /** This says how long after a push its repository is repacked. */
  upkeepDelayMs: number;
  /** This is the committer of merged patches. */
  committer: { name: string; email: string };
  scanPath: string;
  mainBranch: string;
  /** This is absent on a knot that gives repositories no DIDs. */
  mintPlcUrl: string | undefined;
  appviewUrl: string;
}

export function readKnotConfig(env: Environment): KnotConfig {
  const settings = readSettings(settingsSchema, env);
  const hostname = settings.KNOT_SERVER_HOSTNAME;
  const dbPath = ownDatabasePath(settings.KNOT_SERVER_DB_PATH);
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
    s3: s3Config("KNOT_SERVER_", settings),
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
    mintPlcUrl: settings.KNOT_SERVER_MINT_PLC_URL,
    mainBranch: settings.KNOT_REPO_MAIN_BRANCH,
    appviewUrl: settings.APPVIEW_ENDPOINT,
  };
}
