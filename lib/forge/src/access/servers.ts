// Knots and spindles are registered and shared in the same way.
import { capabilitiesOf } from "../repo-dids/knot.ts";
import type { Session } from "@skein/atproto/session";
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { XrpcError } from "@skein/atproto/xrpc/error";

const LACKS_METHOD = [400, 401, 404, 405, 501];

export type ServerKind = "knot" | "spindle";

/**
 * Says why a server is not this kind of service of this owner's, if it is not. Knots and spindles
 * name their owner alike, and only a knot has a version. It throws if the server does not answer.
 */
export async function verificationFault(
  server: XrpcClient,
  kind: ServerKind,
  ownerDid: string,
): Promise<string | undefined> {
  const [{ owner }, isKnot] = await Promise.all([
    server.query("sh.tangled.owner", {}),
    server.query("sh.tangled.knot.version", {}).then(
      () => true,
      (error: unknown) =>
        error instanceof XrpcError && LACKS_METHOD.includes(error.status)
          ? false
          : Promise.reject(error),
    ),
  ]);
  if (isKnot !== (kind === "knot"))
    return isKnot ? "It is a knot, and not a spindle." : "It is not a knot. It may be a spindle.";
  if (owner === ownerDid) return undefined;
  return `It says that its owner is ${owner}. Set ${kind.toUpperCase()}_SERVER_OWNER=${ownerDid}, and restart it.`;
}

export function registerServer(session: Session, kind: ServerKind, host: string): Promise<void> {
  return session.put(`sh.tangled.${kind}`, host, { createdAt: new Date().toISOString() });
}

/** Its members go too. */
export async function unregisterServer(
  session: Session,
  kind: ServerKind,
  host: string,
): Promise<void> {
  await session.deleteWhere(`sh.tangled.${kind}.member`, (value) => !!memberOf(kind, host, value));
  await session.delete(`sh.tangled.${kind}`, host);
}

export async function listOwnMembers(
  session: Session,
  kind: ServerKind,
  host: string,
): Promise<{ rkey: string; subject: string }[]> {
  return (await session.list(`sh.tangled.${kind}.member`)).flatMap(({ rkey, value }) => {
    const subject = memberOf(kind, host, value);
    return subject ? [{ rkey, subject }] : [];
  });
}

/** The account that a member record admits to this server, if it is about this server. */
function memberOf(
  kind: ServerKind,
  host: string,
  { subject, domain, instance }: Partial<Record<"subject" | "domain" | "instance", string>>,
): string | undefined {
  return (kind === "knot" ? domain : instance) === host ? subject : undefined;
}

/** `origin` is the server's URL. */
export async function addMember(
  session: Session,
  kind: ServerKind,
  origin: string,
  subject: string,
): Promise<void> {
  const { host } = new URL(origin);
  if (kind === "knot") await tellKnot(session, origin, "add", subject);
  if ((await listOwnMembers(session, kind, host)).some((each) => each.subject === subject)) return;
  const createdAt = new Date().toISOString();
  if (kind === "knot")
    await session.create("sh.tangled.knot.member", { subject, domain: host, createdAt });
  else await session.create("sh.tangled.spindle.member", { subject, instance: host, createdAt });
}

export async function removeMember(
  session: Session,
  kind: ServerKind,
  origin: string,
  did: string,
): Promise<void> {
  if (kind === "knot") await tellKnot(session, origin, "remove", did);
  const { host } = new URL(origin);
  await session.deleteWhere(
    `sh.tangled.${kind}.member`,
    (value) => memberOf(kind, host, value) === did,
  );
}

/** A knot of the later dialect reads no member records. They are still what pages list. */
async function tellKnot(
  session: Session,
  origin: string,
  op: "add" | "remove",
  subject: string,
): Promise<void> {
  if ((await capabilitiesOf(session.anonymous("knot", origin))).includes("knot-acl"))
    await session.service("knot", origin).procedure(`sh.tangled.knot.${op}Member`, { subject });
}
