import { describeRepo, knotOfDid } from "@skein/forge/repo-dids/knot";
import { toBaseline } from "@skein/atproto/dialect/records";
import { isRepoName, REPO_COLLECTION, type RepoId } from "@skein/atproto/names";
import { listRecords } from "@skein/atproto/records/list";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { CliError } from "../errors.ts";
import type { Forge, Repo } from "./forge.ts";

/** The present `OWNER/NAME` of the repository that has this DID. */
export async function pathOfDid(forge: Forge, repoDid: string): Promise<string> {
  if (!forge.plc && forge.site) {
    const { repo } = await forge.read("dev.skein.appview.getRepo", { repo: repoDid });
    return `${repo.owner.name}/${repo.name}`;
  }
  const identity = await forge.identity();
  const knot = await knotOfDid(identity, repoDid);
  const id = knot && (await askKnot(forge, knot, repoDid));
  const name = id && (await nameInRecord(forge, id, knot, repoDid));
  if (id && name && isRepoName(name)) return `${await identity.displayName(id.ownerDid)}/${name}`;
  throw new CliError("NotFound", `no repository has the DID ${repoDid}`, {
    hint: "If it is an account's, name the repository as DID/NAME.",
  });
}

/** Only a private repository needs a sign-in. An account's DID leads to a PDS, which refuses. */
async function askKnot(forge: Forge, knot: string, repoDid: string): Promise<RepoId | undefined> {
  try {
    return await describeRepo(forge.anonymous("knot", knot), repoDid).catch(
      async (error: unknown) => {
        const isAbsent = error instanceof XrpcError && error.tag === "RepoNotFound";
        if (!isAbsent || !forge.setup.credentials) throw error;
        return describeRepo(await forge.knot(knot), repoDid);
      },
    );
  } catch (error) {
    if (error instanceof XrpcError && [400, 401, 404, 501].includes(error.status)) return undefined;
    throw error;
  }
}

/** The owner's record must agree, or any knot could point a command at anyone's repository. */
async function nameInRecord(
  forge: Forge,
  id: RepoId,
  knot: string,
  repoDid: string,
): Promise<string | undefined> {
  const pds = await forge.pdsOf(id.ownerDid);
  let claimed: string | undefined;
  for await (const { rkey, value } of listRecords(pds, id.ownerDid, REPO_COLLECTION)) {
    const record = toBaseline(REPO_COLLECTION, rkey, value) as Repo["record"];
    // A repository that was given its DID later has a record that does not say so.
    const agrees = record.repoDid ? record.repoDid === repoDid : record.knot === knot;
    if (agrees && rkey === id.rkey) return record.name;
    // After a rename, the knot may still name the key of the record before.
    if (record.repoDid === repoDid) claimed = record.name;
  }
  return claimed;
}
