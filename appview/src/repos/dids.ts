import type { Addressing } from "@skein/atproto/dialect/addressing";
import { moveRows, type RepoPlace } from "@skein/forge/repo-dids/renames";
import type { RepoDidHooks } from "@skein/forge/repo-dids/resolver";
import { repoUri } from "@skein/atproto/names";
import type { RecordTables } from "@skein/atproto/records/store";
import { narrow } from "@skein/runtime/database/open";
import type { Kysely } from "kysely";
import type { AppviewTables } from "../database.ts";

/** Every column that names a repository. */
const PLACES: RepoPlace<AppviewTables>[] = [
  ["repos", "ownerDid", "rkey"],
  ["repos", "uri"],
  ["repos", "source"],
  ["formerNames", "ownerDid", "rkey"],
  ["privateRepos", "uri"],
  ["hidden", "subject"],
  ["collaborators", "did", "repoRkey"],
  ["artifacts", "ownerDid", "repoRkey"],
  ["pipelines", "ownerDid", "repoRkey"],
  ["defaultBranches", "ownerDid", "repoRkey"],
  ["webhooks", "ownerDid", "repoRkey"],
  ["issues", "repo"],
  ["issueNumbers", "repo"],
  ["pulls", "repo"],
  ["pulls", "sourceRepo"],
  ["pullNumbers", "repo"],
  ["stars", "subject"],
];

export const repoDidHooks: RepoDidHooks<AppviewTables> = {
  move: (tx, from, to) => moveRows(tx, PLACES, from, to),
  async onConfirmed(tx, repo, repoDid) {
    await tx.updateTable("repos").set({ repoDid: null }).where("repoDid", "=", repoDid).execute();
    await tx.updateTable("repos").set({ repoDid }).where("uri", "=", repoUri(repo)).execute();
  },
};

export function addressingFromIndex(db: Kysely<AppviewTables>): Addressing {
  const repoDid = async (uri: string): Promise<string | undefined> =>
    (await db.selectFrom("repos").select("repoDid").where("uri", "=", uri).executeTakeFirst())
      ?.repoDid ?? undefined;
  return {
    repoDid,
    async cidIfLater(uri) {
      const [, , did = "", collection = "", rkey = ""] = uri.split("/");
      const post = await db
        .selectFrom(collection.endsWith(".pull") ? "pulls" : "issues")
        .select("repo")
        .where("uri", "=", uri)
        .executeTakeFirst();
      if (!post || !(await repoDid(post.repo))) return undefined;
      const version = await narrow<RecordTables>(db)
        .selectFrom("recordVersions")
        .select("cid")
        .where((where) => where.and({ did, collection, rkey }))
        .executeTakeFirst();
      return version?.cid ?? undefined;
    },
  };
}
