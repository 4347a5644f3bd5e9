import { knotOfDid } from "@skein/forge/repo-dids/knot";
import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { describeError } from "@skein/runtime/errors";
import { httpOrigin } from "@skein/runtime/hosts";
import type { CoreContext } from "../core/context.ts";
import { listRepos } from "../repos/store.ts";

const DIRECTORY_TIMEOUT_MS = 15_000;

/** Publishes a new did:plc that names this knot. Nothing, unless the operator has named a directory. */
export async function mintDid({
  db,
  config,
  log,
}: Pick<CoreContext, "db" | "config" | "log">): Promise<string | undefined> {
  if (!config.mintPlcUrl) return undefined;
  const [{ Secp256k1Keypair }, { addSignature, didForCreateOp }] = await Promise.all([
    import("@atproto/crypto"),
    import("@did-plc/lib"),
  ]);
  const key = await Secp256k1Keypair.create({ exportable: true });
  const endpoint = httpOrigin(config.hostname, config.dev);
  const operation = await addSignature(
    {
      type: "plc_operation" as const,
      rotationKeys: [key.did()],
      verificationMethods: { atproto: key.did() },
      alsoKnownAs: [],
      services: { atproto_pds: { type: "AtprotoPersonalDataServer", endpoint } },
      prev: null,
    },
    key,
  );
  const repoDid = await didForCreateOp(operation);
  // First, so that no DID is ever published whose key is lost.
  const privateKey = Buffer.from(await key.export()).toString("hex");
  await db.insertInto("repoKeys").values({ repoDid, privateKey }).execute();
  try {
    const answer = await fetch(`${config.mintPlcUrl}/${repoDid}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(operation),
      signal: AbortSignal.timeout(DIRECTORY_TIMEOUT_MS),
    });
    await answer.body?.cancel();
    if (!answer.ok) throw new Error(`it answered ${answer.status}`);
  } catch (error) {
    const reason = `the PLC directory did not take the repository's DID: ${describeError(error)}`;
    log.warn({ repoDid, reason }, "a DID was not published");
    throw new XrpcError(502, "UpstreamFailure", reason);
  }
  log.info({ repoDid }, "published a DID");
  return repoDid;
}

export async function checkBroughtDid(
  context: Pick<CoreContext, "db" | "config" | "identity">,
  repoDid: string,
): Promise<string> {
  const { identity, config } = context;
  if (!repoDid.startsWith("did:web:"))
    throw invalidRequest("a repository can be given only a did:web; the knot makes a did:plc");
  identity.forget(repoDid);
  const knot = await knotOfDid(identity, repoDid).catch((error: unknown) => {
    throw invalidRequest(`cannot read the document of ${repoDid}: ${describeError(error)}`);
  });
  if (knot !== config.hostname)
    throw invalidRequest(
      `${repoDid} must have the service #atproto_pds at ${httpOrigin(config.hostname, config.dev)}`,
    );
  if ((await listRepos(context, { repoDid })).length > 0)
    throw new XrpcError(409, "RepoExists", `${repoDid} is already a repository on this knot`);
  return repoDid;
}
