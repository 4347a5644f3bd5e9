import { type ServerKind, verificationFault } from "@skein/forge/access/servers";
import { describeError, UserError } from "@skein/runtime/errors";
import { isHost } from "@skein/runtime/hosts";
import { serverClient } from "../auth/viewer.ts";
import type { SettingsContext } from "./context.ts";

const TIMEOUT_MS = 3000;
const MAX_SERVERS = 50;

export type { ServerKind };

/** A knot or spindle that an account has registered or may use. */
export interface KnownServer {
  host: string;
  /** Who says that it is theirs. */
  claimedBy: string;
  health: "verified" | "unverified" | "down";
  /** Why it is not verified. */
  trouble?: string;
}

/** A host as people type it, perhaps with a scheme or a slash. */
export function typedHost(text: string): string {
  const host = text.toLowerCase().replace(/^https?:\/\/|\/+$/g, "");
  if (!isHost(host)) throw new UserError(`"${text}" is not a host name, such as git.example.com.`);
  return host;
}

export async function checkServer(
  context: SettingsContext,
  kind: ServerKind,
  host: string,
  claimedBy: string,
): Promise<KnownServer> {
  try {
    const server = serverClient(context, kind, host, { timeoutMs: TIMEOUT_MS });
    const trouble = await verificationFault(server, kind, claimedBy);
    return {
      host,
      claimedBy,
      ...(trouble ? { health: "unverified", trouble } : { health: "verified" }),
    };
  } catch (error) {
    return { host, claimedBy, health: "down", trouble: describeError(error) };
  }
}

/** Those that an account has registered, and those whose confirmed owner has made it a member. */
export async function serversOf(
  context: SettingsContext,
  kind: ServerKind,
  did: string,
): Promise<KnownServer[]> {
  const { db } = context;
  const own = await db
    .selectFrom(`${kind}s`)
    .select(["rkey as host", "did"])
    .where("did", "=", did)
    .limit(MAX_SERVERS)
    .execute();
  const joined = await db
    .selectFrom(`${kind}Members`)
    .select(["host", "did"])
    .distinct()
    .where("subject", "=", did)
    .where("did", "!=", did)
    .limit(MAX_SERVERS)
    .execute();
  const checked = await Promise.all(
    [...own, ...joined]
      .filter(({ host }) => isHost(host))
      .map((row) => checkServer(context, kind, row.host, row.did)),
  );
  return checked.filter(({ claimedBy, health }) => claimedBy === did || health !== "unverified");
}

/** An account that the owner of a knot or spindle has let in. */
export interface Member {
  rkey: string;
  subject: string;
}

export function listMembers(
  { db }: Pick<SettingsContext, "db">,
  kind: ServerKind,
  did: string,
  host: string,
): Promise<Member[]> {
  return db
    .selectFrom(`${kind}Members`)
    .select(["rkey", "subject"])
    .where("did", "=", did)
    .where("host", "=", host)
    .execute();
}

export async function usableHosts(
  context: SettingsContext,
  kind: ServerKind,
  did: string,
): Promise<string[]> {
  return [
    ...new Set(
      (await serversOf(context, kind, did))
        .filter(({ health }) => health === "verified")
        .map(({ host }) => host),
    ),
  ];
}
