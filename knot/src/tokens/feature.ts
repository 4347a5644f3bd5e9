import { repoUri } from "@skein/atproto/names";
import { moveRows } from "@skein/forge/repo-dids/renames";
import type { Feature } from "../core/feature.ts";
import { tokenCommands } from "./commands.ts";
import { tokenMethods } from "./methods.ts";
import { type TokenTables, tokenMigrations } from "./store.ts";

/** Issues the access tokens that stand for an account over HTTP. */
export const tokensFeature: Feature<TokenTables> = {
  migrations: tokenMigrations,
  methods: tokenMethods,
  sshCommands: tokenCommands,
  onRepo: () => ({
    keyChanged: (tx, from, to) => moveRows<TokenTables>(tx, [["tokens", "repo"]], from, to),
    // A key that is a name will be used again.
    async deleted(tx, repo) {
      await tx.deleteFrom("tokens").where("repo", "=", repoUri(repo)).execute();
    },
  }),
};
