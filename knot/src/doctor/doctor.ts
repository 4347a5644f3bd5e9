import { once } from "node:events";
import { access, constants, stat } from "node:fs/promises";
import { connect } from "node:net";
import { userInfo } from "node:os";
import { Identity } from "@skein/atproto/identity";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { git } from "@skein/git/run";
import { describeError } from "@skein/runtime/errors";
import { httpOrigin } from "@skein/runtime/hosts";
import { openSocket, Outbound } from "@skein/runtime/outbound/client";
import { type KnotConfig, readKnotConfig } from "../config.ts";
import { fetchKeys } from "../guard/wire.ts";
import { privateFolder } from "../repos/scratch.ts";
import { Fault } from "./check.ts";
import { checkSshd } from "./sshd.ts";

const OLDEST_GIT = { major: 2, minor: 38 };
const TIMEOUT_MS = 5000;

/** Prints a line for each check, with a fix for each fault. Returns the exit code. */
export async function runDoctor(sshdConfig: string): Promise<number> {
  const config = readKnotConfig(process.env);
  const checks: [name: string, run: () => Promise<string>, fix: string][] = [
    ["git", checkGit, "install git"],
    [
      "permissions",
      () => checkPermissions(config),
      `start the knot once, and make ${userInfo().username} the owner of its folders`,
    ],
    [
      "server",
      async () => `it is running, and knows ${(await fetchKeys(config.scanPath)).length} keys`,
      "start `knot server` with these settings, as this user",
    ],
    [
      "hostname",
      () => checkHostname(config),
      `point ${config.hostname} at this machine, with a proxy that ends TLS and passes requests ` +
        `and WebSockets to port ${config.listen.port}; or correct KNOT_SERVER_HOSTNAME`,
    ],
    [
      "owner",
      () => checkOwner(config),
      "set KNOT_SERVER_OWNER to your account's DID, and check KNOT_SERVER_PLC_URL",
    ],
    [
      "ssh",
      async () => (config.sshListen ? checkListener(config) : checkSshd(config, sshdConfig)),
      "open the port in the firewall, or set KNOT_SERVER_SSH_URL to where clients reach it",
    ],
    [
      "jetstream",
      () => checkJetstream(config),
      "allow outgoing connections, or set KNOT_SERVER_JETSTREAM_ENDPOINT to one that is up",
    ],
  ];
  let exitCode = 0;
  for (const [name, run, fix] of checks) {
    try {
      console.log(`ok     ${name}: ${await run()}`);
    } catch (error) {
      exitCode = 1;
      const advice = (error instanceof Fault ? error.fix : fix).replaceAll("\n", "\n       ");
      console.log(`FAULT  ${name}: ${describeError(error)}\n       fix: ${advice}`);
    }
  }
  return exitCode;
}

async function checkGit(): Promise<string> {
  const version = (await git(["--version"])).trim();
  const [major = 0, minor = 0] = (version.match(/\d+/g) ?? []).map(Number);
  if (major > OLDEST_GIT.major || (major === OLDEST_GIT.major && minor >= OLDEST_GIT.minor))
    return version;
  throw new Fault(
    `${version} is too old`,
    `install git ${OLDEST_GIT.major}.${OLDEST_GIT.minor} or later`,
  );
}

async function checkPermissions(config: KnotConfig): Promise<string> {
  const { scanPath, stateDir, dbPath } = config;
  for (const path of [scanPath, stateDir, dbPath]) await access(path, constants.W_OK);
  for (const path of [privateFolder(config), stateDir, dbPath]) {
    if (((await stat(path)).mode & 0o077) !== 0)
      throw new Fault(`other users can open ${path}`, `chmod go-rwx ${path}`);
  }
  return "the knot's files are its own";
}

async function checkHostname({ hostname, dev, ownerDid }: KnotConfig): Promise<string> {
  const origin = httpOrigin(hostname, dev);
  const knot = new XrpcClient(origin, { name: "knot", timeoutMs: TIMEOUT_MS });
  const { owner } = await knot.query("sh.tangled.owner", {});
  if (owner === ownerDid) return `${origin} is this knot`;
  throw new Fault(
    `the knot at ${origin} belongs to ${owner}, not ${ownerDid}`,
    "restart the knot if KNOT_SERVER_OWNER has changed, or correct KNOT_SERVER_HOSTNAME",
  );
}

async function checkOwner(config: KnotConfig): Promise<string> {
  const { ownerDid, hostname } = config;
  await using outbound = new Outbound(config.outbound);
  const identity = new Identity(config, outbound.fetch);
  const pdsUrl = await identity.pdsUrl(ownerDid);
  if (!pdsUrl) throw new Error(`${ownerDid} is not an account with a PDS`);
  const pds = new XrpcClient(pdsUrl, { name: "PDS", fetch: outbound.fetch, timeoutMs: TIMEOUT_MS });
  const listing = { repo: ownerDid, collection: "sh.tangled.knot", limit: 100 };
  const { records } = await pds.query("com.atproto.repo.listRecords", listing);
  const name = await identity.displayName(ownerDid);
  if (records.some(({ uri }) => uri.endsWith(`/${hostname}`))) return `${name} has registered it`;
  throw new Fault(
    `${name} has not registered ${hostname}`,
    `sign in at ${config.appviewUrl}, and add the knot in your settings`,
  );
}

async function checkListener({ sshUrl }: KnotConfig): Promise<string> {
  const { hostname, port } = new URL(sshUrl);
  const socket = connect(Number(port || 22), hostname.replace(/^\[|\]$/g, ""));
  try {
    const [banner] = await once(socket, "data", { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (!String(banner).startsWith("SSH-2.0-Skein"))
      throw new Error(`another server has ${sshUrl}`);
    return `the embedded listener answers at ${sshUrl}`;
  } finally {
    socket.destroy();
  }
}

async function checkJetstream({ jetstreamUrl }: KnotConfig): Promise<string> {
  const socket = openSocket(jetstreamUrl);
  await once(socket, "open");
  socket.terminate();
  return `${jetstreamUrl} answers`;
}
