// Knots and spindles are registered and shared in the same way.
import type { Session } from "../session.ts";

export type ServerKind = "knot" | "spindle";

export function registerServer(session: Session, kind: ServerKind, host: string): Promise<void> {
  return session.put(`sh.tangled.${kind}`, host, { createdAt: new Date().toISOString() });
}

/** Its members go too. */
export async function unregisterServer(
  session: Session,
  kind: ServerKind,
  host: string,
): Promise<void> {
  for (const { rkey } of await listOwnMembers(session, kind, host))
    await session.delete(`sh.tangled.${kind}.member`, rkey);
  await session.delete(`sh.tangled.${kind}`, host);
}

export async function listOwnMembers(
  session: Session,
  kind: ServerKind,
  host: string,
): Promise<{ rkey: string; subject: string }[]> {
  return (await session.list(`sh.tangled.${kind}.member`)).flatMap(({ rkey, value }) => {
    const {
      subject,
      domain,
      instance,
    }: Partial<Record<"subject" | "domain" | "instance", string>> = value;
    return subject && (kind === "knot" ? domain : instance) === host ? [{ rkey, subject }] : [];
  });
}

export async function addMember(
  session: Session,
  kind: ServerKind,
  host: string,
  subject: string,
): Promise<void> {
  if ((await listOwnMembers(session, kind, host)).some((each) => each.subject === subject)) return;
  const createdAt = new Date().toISOString();
  if (kind === "knot")
    await session.create("sh.tangled.knot.member", { subject, domain: host, createdAt });
  else await session.create("sh.tangled.spindle.member", { subject, instance: host, createdAt });
}

export async function removeMember(
  session: Session,
  kind: ServerKind,
  host: string,
  did: string,
): Promise<void> {
  for (const { rkey, subject } of await listOwnMembers(session, kind, host))
    if (subject === did) await session.delete(`sh.tangled.${kind}.member`, rkey);
}
