import { listMaintainers } from "@skein/atproto/records/collaborators";
import { XrpcError } from "@skein/atproto/xrpc/error";
import type { RequestHandler } from "express";
import { serverClient } from "../auth/viewer.ts";
import type { AppviewContext } from "../context.ts";
import { countIssues } from "../issues/queries.ts";
import { countPulls } from "../pulls/queries.ts";
import { publicRepoUris } from "./store.ts";
import { type Tally, tally } from "../social/marks.ts";
import { PageError } from "../web/page-error.ts";
import { visitOf } from "../web/visit.tsx";
import { repoNotFound, repoOfPage, type RepoView, viewOf } from "./lookup.ts";

const TIMEOUT_MS = 4000;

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
    if (repo.isPrivate && !isMaintainer) {
      if (!viewer) throw repoNotFound(params);
      await serverClient(context, "knot", repo.knot, { viewer, timeoutMs: TIMEOUT_MS })
        .query("dev.skein.repo.getAccess", { repo: `${repo.ownerDid}/${repo.name}` })
        .then(({ level }) => level !== "none" || Promise.reject(repoNotFound(params)))
        .catch((error: unknown) => {
          throw error instanceof XrpcError || error instanceof PageError
            ? repoNotFound(params)
            : error;
        });
    }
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
