// What the three services' `init` and `doctor` have in common.
import { once } from "node:events";
import { describeError, UserError } from "@skein/runtime/errors";
import { httpOrigin } from "@skein/runtime/hosts";
import { type Check, Fault } from "@skein/runtime/operating/doctor";
import { openSocket, Outbound } from "@skein/runtime/outbound/client";
import { type Environment, type ListenAddress, readSettings } from "@skein/runtime/settings";
import { z } from "zod";
import { Identity } from "@skein/atproto/identity";
import { networkConfig, networkSettings } from "@skein/atproto/network-settings";
import type { ServiceConfig } from "@skein/atproto/service-context";
import { XrpcClient } from "@skein/atproto/xrpc/client";

export const CHECK_TIMEOUT_MS = 5000;

type Listening = ServiceConfig & { listen: ListenAddress };
type Owned = Listening & { ownerDid: string };

/** The settings of a service that listens behind a proxy on the same machine. */
export function proxiedSettings(
  prefix: string,
  hostname: string,
  port: number,
): Record<string, string> {
  return {
    [`${prefix}HOSTNAME`]: hostname,
    [`${prefix}LISTEN_ADDR`]: `127.0.0.1:${port}`,
    [`${prefix}TRUSTED_PROXIES`]: "127.0.0.1",
  };
}

export async function resolveOwner(prefix: string, owner = "", env: Environment): Promise<string> {
  const config = networkConfig(prefix, readSettings(z.object(networkSettings(prefix)), env));
  await using outbound = new Outbound(config.outbound);
  const did = await new Identity(config, outbound.fetch).resolve(owner).catch((error: unknown) => {
    throw new UserError(`cannot look up ${owner} (${describeError(error)}); give your DID instead`);
  });
  if (!did) throw new UserError(`there is no account named ${owner}`);
  return did;
}

export function readinessCheck(name: string, { listen }: Listening): Check {
  const host = { "0.0.0.0": "127.0.0.1", "::": "::1" }[listen.host] ?? listen.host;
  const url = `http://${host.includes(":") ? `[${host}]` : host}:${listen.port}/readyz`;
  const run = async (): Promise<string> => {
    const { status } = (await (
      await fetch(url, { signal: AbortSignal.timeout(CHECK_TIMEOUT_MS) })
    ).json()) as { status?: string };
    if (status !== "ready") throw new Fault(`it is not ready: ${status}`, "read its log");
    return "it is running and ready";
  };
  return ["server", run, `start \`${name} server\` with these settings, as this user`];
}

export function proxyAdvice(variable: string, { hostname, listen }: Listening): string {
  return `point ${hostname} at this machine, with a proxy that ends TLS and passes requests and WebSockets to port ${listen.port}; or correct ${variable}`;
}

export function jetstreamCheck(prefix: string, { jetstreamUrl }: ServiceConfig): Check {
  const run = async (): Promise<string> => (
    await openAndClose(jetstreamUrl),
    `${jetstreamUrl} answers`
  );
  return [
    "jetstream",
    run,
    `allow outgoing connections, or set ${prefix}JETSTREAM_ENDPOINT to one that is up`,
  ];
}

/** That the public name leads to this knot or spindle, and that its owner has registered it. */
export function ownershipChecks(
  kind: "knot" | "spindle",
  config: Owned,
  whereToRegister: string,
): Check[] {
  const { hostname, dev, ownerDid } = config;
  const prefix = `${kind.toUpperCase()}_SERVER_`;
  const checkHostname = async (): Promise<string> => {
    const origin = httpOrigin(hostname, dev);
    const { owner } = await new XrpcClient(origin, {
      name: kind,
      timeoutMs: CHECK_TIMEOUT_MS,
    }).query("sh.tangled.owner", {});
    if (owner !== ownerDid)
      throw new Fault(
        `the ${kind} at ${origin} belongs to ${owner}, not ${ownerDid}`,
        `restart the ${kind} if ${prefix}OWNER has changed, or correct ${prefix}HOSTNAME`,
      );
    await openAndClose(`${origin.replace("http", "ws")}/events`).catch((error: unknown) => {
      throw new Fault(
        `its events cannot be read: ${describeError(error)}`,
        "have the proxy pass WebSockets",
      );
    });
    return `${origin} is this ${kind}`;
  };
  const checkOwner = async (): Promise<string> => {
    await using outbound = new Outbound(config.outbound);
    const identity = new Identity(config, outbound.fetch);
    const pdsUrl = await identity.pdsUrl(ownerDid);
    if (!pdsUrl) throw new Error(`${ownerDid} is not an account with a PDS`);
    const pds = new XrpcClient(pdsUrl, {
      name: "PDS",
      fetch: outbound.fetch,
      timeoutMs: CHECK_TIMEOUT_MS,
    });
    const { records } = await pds.query("com.atproto.repo.listRecords", {
      repo: ownerDid,
      collection: `sh.tangled.${kind}`,
      limit: 100,
    });
    const name = await identity.displayName(ownerDid);
    if (records.some(({ uri }) => uri.endsWith(`/${hostname}`))) return `${name} has registered it`;
    throw new Fault(
      `${name} has not registered ${hostname}`,
      `sign in at ${whereToRegister}, and add the ${kind} in your settings`,
    );
  };
  return [
    ["hostname", checkHostname, proxyAdvice(`${prefix}HOSTNAME`, config)],
    [
      "owner",
      checkOwner,
      `set ${prefix}OWNER to your account's DID, and check ${prefix}PLC_URL; a PDS on a private address needs ${prefix}OUTBOUND=public,private`,
    ],
  ];
}

async function openAndClose(url: string): Promise<void> {
  const socket = openSocket(url);
  await once(socket, "open");
  socket.terminate();
}
