import { Router } from "express";
import type { AppviewContext } from "../context.ts";
import { listPipelines } from "../pipelines/queries.ts";
import { accountOfPage, viewOf } from "../repos/lookup.ts";
import { newestRepos } from "../repos/store.ts";
import { sendPage } from "../web/layout.tsx";
import { AccountPage, HomePage, type RepoCard } from "./pages.tsx";

const HOME_REPOS = 30;
const ACCOUNT_REPOS = 200;

export function homeRoutes(context: AppviewContext): Router {
  const { db, identity } = context;
  const cards = async (limit: number, ownerDid?: string): Promise<RepoCard[]> =>
    Promise.all(
      (await newestRepos(db, limit, ownerDid)).map(async (repo) => ({
        repo: await viewOf(context, repo),
        latest: (await listPipelines(db, repo, { limit: 1 }))[0],
      })),
    );
  return Router()
    .get("/", async (_request, response) =>
      sendPage(response, <HomePage cards={await cards(HOME_REPOS)} />),
    )
    .get("/:owner", async ({ params }, response) => {
      const did = await accountOfPage(context, params.owner);
      sendPage(
        response,
        <AccountPage
          name={await identity.displayName(did)}
          did={did}
          cards={await cards(ACCOUNT_REPOS, did)}
        />,
      );
    });
}
