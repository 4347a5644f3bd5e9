import type { RepoView } from "../repos/lookup.ts";
import type { CiContext } from "./context.ts";

/** Says why a repository's pipelines do not reach the index, if they do not. */
export async function whyUnheard(
  { db, config }: CiContext,
  { isPrivate, ownerDid }: RepoView,
): Promise<string | undefined> {
  if (!isPrivate) return undefined;
  const signIn = await db
    .selectFrom("signIns")
    .select("did")
    .where("did", "=", ownerDid)
    .limit(1)
    .executeTakeFirst();
  if (signIn) return undefined;
  return `A private repository's pipelines show only while its owner is signed in at ${config.publicUrl}/login.`;
}
