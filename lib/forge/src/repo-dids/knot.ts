// What a client asks of a knot that speaks the later dialect.
import { isValidDid, isValidRecordKey } from "@atproto/syntax";
import { isHost } from "@skein/runtime/hosts";
import type { Identity } from "@skein/atproto/identity";
import type { RepoId } from "@skein/atproto/names";
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { isUnsupported } from "@skein/atproto/xrpc/error";

const KNOT_SERVICES = ["#tangled_knot", "#atproto_pds"];
const MAX_COLLABORATORS = 1000;

/** The host of the knot that a repository's DID document names. */
export async function knotOfDid(
  identity: Pick<Identity, "trustedDocument">,
  repoDid: string,
): Promise<string | undefined> {
  const services = (await identity.trustedDocument(repoDid))?.service ?? [];
  const [service] = KNOT_SERVICES.flatMap((name) => services.filter(({ id }) => id.endsWith(name)));
  const host = URL.parse(String(service?.serviceEndpoint))?.host;
  return host && isHost(host) ? host : undefined;
}

export async function describeRepo(knot: XrpcClient, repoDid: string): Promise<RepoId> {
  const { ownerDid, rkey } = await knot.query("sh.tangled.repo.describeRepo", { repoDid });
  if (isValidDid(String(ownerDid)) && isValidRecordKey(String(rkey))) return { ownerDid, rkey };
  throw new Error(`${knot.origin} did not name the owner of ${repoDid}`);
}

/** None, on a knot that leaves them to records. */
export async function collaboratorsOnKnot(knot: XrpcClient, repoDid: string): Promise<string[]> {
  const answer = await ifOffered(
    knot.query("sh.tangled.repo.listCollaborators", { subject: repoDid, limit: MAX_COLLABORATORS }),
  );
  return (answer?.items ?? [])
    .slice(0, MAX_COLLABORATORS)
    .map(({ subject }) => String(subject))
    .filter(isValidDid);
}

/** Nothing, where the server lacks the method. */
export function ifOffered<Answer>(call: Promise<Answer>): Promise<Answer | undefined> {
  return call.catch((error: unknown) => (isUnsupported(error) ? undefined : Promise.reject(error)));
}

/** None, for a baseline knot and for one that does not answer. */
export async function capabilitiesOf(knot: XrpcClient): Promise<string[]> {
  const answer = await knot.query("sh.tangled.knot.version", {}).catch(() => undefined);
  return Array.isArray(answer?.capabilities) ? answer.capabilities : [];
}
