import { once } from "node:events";
import { connect } from "node:net";
import { sqliteFiles, storeChecks } from "@skein/runtime/operating/stores";
import { CHECK_TIMEOUT_MS, jetstreamCheck, ownershipChecks } from "@skein/forge/hosting/checks";
import { checkGitVersion, GIT_ADVICE } from "@skein/git/version";
import { type Check, permissionsCheck } from "@skein/runtime/operating/doctor";
import type { KnotConfig } from "../config.ts";
import { fetchKeys } from "../guard/wire.ts";
import { privateFolder } from "../repos/scratch.ts";
import { checkSshd } from "./sshd.ts";

export function knotChecks(
  config: KnotConfig,
  { sshdConfig = "" }: Record<string, string>,
): Check[] {
  const { scanPath, stateDir, mintPlcUrl } = config;
  return [
    ["git", checkGitVersion, GIT_ADVICE],
    permissionsCheck("knot", {
      writable: [scanPath],
      secret: [privateFolder(config), stateDir, ...sqliteFiles(config)],
    }),
    ...storeChecks("KNOT_SERVER_", config),
    [
      "server",
      async () => `it is running, and knows ${(await fetchKeys(scanPath)).length} keys`,
      "start `knot server` with these settings, as this user",
    ],
    ...ownershipChecks("knot", config, config.appviewUrl),
    [
      "ssh",
      async () => (config.sshListen ? checkListener(config) : checkSshd(config, sshdConfig)),
      "open the port in the firewall, or set KNOT_SERVER_SSH_URL to where clients reach it",
    ],
    jetstreamCheck("KNOT_SERVER_", config),
    ...(mintPlcUrl ? [mintingCheck(mintPlcUrl)] : []),
  ];
}

function mintingCheck(url: string): Check {
  const run = async (): Promise<string> => {
    const answer = await fetch(`${url}/_health`, { signal: AbortSignal.timeout(CHECK_TIMEOUT_MS) });
    await answer.body?.cancel();
    if (!answer.ok || !answer.headers.get("content-type")?.includes("json"))
      throw new Error(`${url} does not answer as a PLC directory`);
    return `${url} answers`;
  };
  return ["minting", run, "correct KNOT_SERVER_MINT_PLC_URL, or unset it"];
}

async function checkListener({ sshUrl }: KnotConfig): Promise<string> {
  const { hostname, port } = new URL(sshUrl);
  const socket = connect(Number(port || 22), hostname.replace(/^\[|\]$/g, ""));
  try {
    const [banner] = await once(socket, "data", { signal: AbortSignal.timeout(CHECK_TIMEOUT_MS) });
    if (!String(banner).startsWith("SSH-2.0-Skein"))
      throw new Error(`another server has ${sshUrl}`);
    return `the embedded listener answers at ${sshUrl}`;
  } finally {
    socket.destroy();
  }
}
