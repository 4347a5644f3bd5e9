import { listMaintainers } from "@skein/forge/access/collaborators";
import type { RequestHandler } from "express";
import type { AppviewContext } from "../context.ts";
import { countIssues } from "../issues/queries.ts";
import { countPulls } from "../pulls/queries.ts";
import { publicRepoUris } from "./store.ts";
import { type Tally, tally } from "../social/marks.ts";
import { visitOf } from "../web/visit.tsx";
import { repoNotFound, repoOfPage, type RepoView, viewOf } from "./lookup.ts";
import { mayRead } from "./readers.ts";

export type Role = "owner" | "collaborator";

/** What a repository's heading shows to this viewer. */
export interface RepoVisit {
  role: Role | undefined;
  stars: Tally;
  forks: number;
  openIssues: number;
  openPulls: number;
  parent: RepoView | undefined;
}

/** Stands before every page of a repository. To anyone who may not read it, a private one is absent. */
export function enterRepo(
  context: AppviewContext,
): RequestHandler<{ owner: string; repo: string }> {
  const { db, largeCounts } = context;
  return async ({ params, method, url }, response, next) => {
    const visit = visitOf(response);
    const { viewer } = visit;
    const repo = await repoOfPage(context, params);
    const isMaintainer = viewer && (await listMaintainers(db, repo)).includes(viewer.did);
    if (!(await mayRead(context, repo, viewer))) throw repoNotFound(params);
    // Not for good: another repository may take the name.
    if (method === "GET" && params.repo.replace(/\.git$/, "") !== repo.name)
      return response.redirect(302, repo.href + url.replace(/^\/(?=\?|$)/, ""));
    const listed = publicRepoUris(db).clearSelect();
    const parent = repo.source
      ? await listed.selectAll().where("uri", "=", repo.source).executeTakeFirst()
      : undefined;
    const forks = await listed
      .select(({ fn }) => fn.countAll().as("count"))
      .where("source", "=", repo.uri)
      .executeTakeFirstOrThrow();
    const issues = await largeCounts.of("Issues", repo.uri, () => countIssues(db, repo));
    const pulls = await largeCounts.of("Pulls", repo.uri, () => countPulls(db, repo));
    visit.repo = {
      role: isMaintainer ? (viewer.did === repo.ownerDid ? "owner" : "collaborator") : undefined,
      stars: await tally(db, "stars", repo.uri, viewer?.did, largeCounts),
      forks: Number(forks.count),
      openIssues: issues.open ?? 0,
      openPulls: pulls.open ?? 0,
      parent: parent && (await viewOf(context, parent)),
    };
    next();
  };
}
