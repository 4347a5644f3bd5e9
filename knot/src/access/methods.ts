import { openMethod, viewerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import type { RepoContext } from "../repos/context.ts";
import { AccessDenied } from "./authorize.ts";
import type { KeyTables } from "./keys.ts";
import { accessLevel, spindleDid } from "./levels.ts";
import { locateRepo } from "./locate.ts";

const getAccess = viewerMethod(
  "dev.skein.repo.getAccess",
  async (context: RepoContext<KeyTables>, { input, caller }) => {
    const repo = await locateRepo(context, input.repo, caller);
    const subject = input.did ?? caller;
    if (subject !== caller && (!caller || caller !== (await spindleDid(context, repo))))
      throw new AccessDenied("only a repository's spindle can ask about another account");
    return { level: await accessLevel(context, repo, subject), visibility: repo.visibility };
  },
);

const listKeys = openMethod(
  "sh.tangled.knot.listKeys",
  async ({ db }: RepoContext<KeyTables>, { input }) => {
    const limit = input.limit ?? 100;
    const offset = /^\d{1,9}$/.test(input.cursor ?? "") ? Number(input.cursor) : 0;
    const rows = await db
      .selectFrom("publicKeys")
      .selectAll()
      .orderBy("createdAt", "desc")
      .orderBy("did")
      .orderBy("rkey")
      .limit(limit + 1)
      .offset(offset)
      .execute();
    return {
      keys: rows
        .slice(0, limit)
        .map(({ did, type, data, createdAt }) => ({ did, key: `${type} ${data}`, createdAt })),
      cursor: rows.length > limit ? String(offset + limit) : undefined,
    };
  },
);

export const accessMethods: XrpcMethod<RepoContext<KeyTables>>[] = [getAccess, listKeys];
