import { fingerprintOf } from "@skein/forge/keys/public-key";
import { loadTeam } from "@skein/forge/access/collaborators";
import type { Commit } from "../../repos/knot-answers.ts";
import type { Repo } from "../../repos/store.ts";
import type { CodeContext } from "../context.ts";
import { checkSshSignature } from "./ssh-signature.ts";

/** What checking a commit's signature found, with a sentence that says why. */
export interface SignatureCheck {
  state: "Verified" | "Unverified" | "Bad signature";
  reason: string;
}

/** Returns a result for each signed commit, by its id. */
export async function checkSignatures(
  context: Pick<CodeContext, "db" | "identity">,
  repo: Repo,
  commits: Commit[],
): Promise<Map<string, SignatureCheck>> {
  const signed = commits.filter((commit) => commit.pgp_signature);
  const checks = signed.map(
    async (commit) => [commit.id, await checkSignature(context, repo, commit)] as const,
  );
  return new Map(await Promise.all(checks));
}

async function checkSignature(
  context: Pick<CodeContext, "db" | "identity">,
  repo: Repo,
  commit: Commit,
): Promise<SignatureCheck> {
  if (!commit.pgp_signature?.includes("BEGIN SSH SIGNATURE")) {
    return {
      state: "Unverified",
      reason: "Only SSH signatures can be checked against an account.",
    };
  }
  const signature = checkSshSignature(commit.id, Buffer.from(commit.signed_object ?? "", "base64"));
  if (!signature)
    return { state: "Unverified", reason: "The signature cannot be read from this knot." };
  if (!signature.isValid)
    return { state: "Bad signature", reason: "It does not match the commit." };

  const key = fingerprintOf(signature.key);
  const signer = await signerOf(context, repo, commit, signature.key);
  return signer
    ? {
        state: "Verified",
        reason: `Signed by ${await context.identity.displayName(signer)} with the key ${key}.`,
      }
    : {
        state: "Unverified",
        reason: `The key ${key} is not the committer's, the owner's or a collaborator's.`,
      };
}

/** Anyone can publish anyone's key, so it counts only for an account with a tie to the commit. */
async function signerOf(
  { db }: Pick<CodeContext, "db">,
  repo: Repo,
  { committer }: Commit,
  data: string,
): Promise<string | undefined> {
  const committers = await db
    .selectFrom("emails")
    .select("did")
    .where("address", "=", committer.Email.toLowerCase())
    .where("codeHash", "is", null)
    .execute();
  const accounts = [...committers.map(({ did }) => did), ...(await loadTeam(db, repo)).members];
  const keys = await db
    .selectFrom("publicKeys")
    .select(["did", "key"])
    .where("did", "in", accounts)
    .execute();
  return accounts.find((account) =>
    keys.some(({ did, key }) => did === account && key.endsWith(` ${data}`)),
  );
}

/** @deprecated Use `SignatureCheck`. */
export type { SignatureCheck as Verdict };
