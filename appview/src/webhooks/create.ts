import { parseRepoUri } from "@skein/atproto/names";
import { COLLABORATOR_COLLECTION, listMaintainers } from "@skein/atproto/records/collaborators";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod } from "@skein/atproto/xrpc/method";
import type { AppviewContext } from "../context.ts";
import { findOrFetchRepo } from "../repos/lookup.ts";
import { addHook } from "./hooks.ts";

export const createWebhookMethod = authedMethod(
  "dev.skein.webhook.create",
  async (context: AppviewContext, { input, caller }) => {
    const { db, records } = context;
    const id = parseRepoUri(input.repo);
    const repo = id && (await findOrFetchRepo(context, id));
    if (!repo) throw new XrpcError(404, "RepoNotFound", `there is no repository at ${input.repo}`);
    if (caller !== repo.ownerDid) await records.tryRefresh(repo.ownerDid, COLLABORATOR_COLLECTION);
    if (!(await listMaintainers(db, repo)).includes(caller)) {
      throw new XrpcError(
        403,
        "AccessControl",
        `only the owner and collaborators of ${repo.name} can add a webhook`,
      );
    }
    return addHook(context, repo, caller, {
      url: input.url,
      secret: input.secret,
      topics: ["push"],
    });
  },
);
