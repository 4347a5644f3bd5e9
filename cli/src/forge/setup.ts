// Which network the command talks to, and as whom.
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { DEFAULT_DIR, type Network, NETWORK_FILE, readNetwork } from "@skein/devnet/network-file";
import { CliError } from "../errors.ts";
import { variable } from "../terminal/variables.ts";
import {
  environmentSettings,
  isLoopback,
  parseSettings,
  REPO_CONFIG,
  repoSettings,
  type Settings,
  userSettings,
} from "./settings.ts";
import { type Login, readLogin } from "./sign-in/login-file.ts";

export type Credentials =
  | {
      source: "environment" | "network";
      identifier: string;
      password: string;
      pds?: string;
      did?: string;
    }
  | ({ source: "login" } & Login);

/** The setup says which servers a command talks to, and as whom. */
export interface Setup {
  settings: Settings;
  /**
   * These are the settings that the person gave, without what a sign-in remembers or this folder
   * holds.
   */
  chosen: Settings;
  /** This is an appview that the repository's own file names. It is read without a token. */
  repoAppview: string | undefined;
  credentials: Credentials | undefined;
  /** This is set for the network that `SKEIN_NETWORK` names. */
  local: { ownerDid: string; sshConfig: string } | undefined;
}

/** These are the parts of a command's invocation that bear on its setup. */
export interface SetupOptions {
  appview?: string;
  /** A change never rests on what a repository's own choice of appview says. */
  isChange: boolean;
  note(text: string): void;
}

export async function readSetup({ appview, isChange, note }: SetupOptions): Promise<Setup> {
  const named = process.env.SKEIN_NETWORK;
  const explicit = { ...environmentSettings(), ...parseSettings({ appview }, () => "--appview") };
  const [user, { appview: repoAppview, ...repo }, saved] = await Promise.all([
    userSettings(),
    repoSettings(note),
    readLogin(),
  ]);
  const fromEnvironment = environmentCredentials();
  const isUnset =
    !fromEnvironment &&
    !saved &&
    Object.keys({ ...user, ...explicit }).every((name) =>
      /^(repo|remote|git_protocol)$/.test(name),
    );
  const network = named ? await readNetwork(named) : isUnset ? await networkInFolder() : undefined;
  const first = network?.accounts[0];
  // A sign-in counts on a local network only if it was made there.
  const login = !first || saved?.localOwner === first.did ? saved : undefined;

  const settings: Settings = {
    ...login?.settings,
    // A password from the environment may be for an account on another PDS.
    ...(fromEnvironment && { pds: undefined }),
    ...user,
    ...repo,
    ...(network && settingsOf(network)),
    ...explicit,
  };
  const usesRepoAppview =
    repoAppview && repoAppview !== settings.appview && !explicit.appview && !network;
  if (usesRepoAppview && isChange)
    note(`Ignoring appview in ${REPO_CONFIG}: it counts only for reading.`);
  return {
    settings,
    chosen: { ...user, ...(named && network && settingsOf(network)), ...explicit },
    repoAppview: usesRepoAppview && !isChange ? repoAppview : undefined,
    credentials:
      fromEnvironment ??
      (login && { source: "login", ...login }) ??
      (first && {
        source: "network",
        identifier: first.handle,
        did: first.did,
        password: first.password,
        pds: network?.pds,
      }),
    local:
      named && first
        ? { ownerDid: first.did, sshConfig: resolve(dirname(named), "ssh_config") }
        : undefined,
  };
}

function environmentCredentials(): Credentials | undefined {
  const identifier = variable("HANDLE");
  const password = variable("APP_PASSWORD") ?? variable("PASSWORD");
  if (!password) return undefined;
  if (identifier)
    return { source: "environment", identifier: identifier.replace(/^@/, ""), password };
  throw new CliError(
    "InvalidInput",
    "a password is set in the environment, but SKEIN_HANDLE is not",
  );
}

/**
 * Reads the network's file where `skein up` leaves it. A clone could bring such a file too, so it
 * counts only for loopback.
 */
async function networkInFolder(): Promise<Network | undefined> {
  const path = join(DEFAULT_DIR, NETWORK_FILE);
  const network = existsSync(path) ? await readNetwork(path) : undefined;
  const isLocal =
    network &&
    [network.plc, network.pds, network.knot, network.spindle, network.appview].every(isLoopback);
  return isLocal ? network : undefined;
}

function settingsOf({ appview, pds, plc, knot, spindle }: Network): Settings {
  return {
    appview,
    pds,
    plc: [plc],
    handle_resolver: pds,
    knot: new URL(knot).host,
    spindle: new URL(spindle).host,
    dev: true,
  };
}
