import { Router } from "express";
import { downloadArtifact, removeArtifact, uploadArtifact } from "./artifacts/actions.ts";
import { commitPage } from "./commits/commit-page.tsx";
import { comparePage } from "./commits/compare-page.tsx";
import { commitFeed, logPage } from "./commits/log-page.tsx";
import type { CodeContext } from "./context.ts";
import { archive, rawFile } from "./downloads.ts";
import { blobPage } from "./files/blob-page.tsx";
import { treePage } from "./files/folder-page.tsx";
import { forksPage } from "./forks-page.tsx";
import { blamePage } from "./history/blame-page.tsx";
import { historyPage } from "./history/history-page.tsx";
import { overviewPage } from "./overview-page.tsx";
import type { PageCache } from "./page-cache.ts";
import { switchPage } from "./place/ref-picker.tsx";
import { branchesPage } from "./refs/branches-page.tsx";
import { tagFeed, tagPage, tagsPage } from "./refs/tags-page.tsx";
import { codeRoute, type Reply, type CodeRequest } from "./request.tsx";
import { findPage } from "./search/find-page.tsx";
import { searchPage } from "./search/search-page.tsx";

const PAGES: Record<string, (request: CodeRequest) => Promise<Reply>> = {
  "": overviewPage,
  "/tree/:ref{/*path}": treePage,
  "/blob/:ref/*path": blobPage,
  "/raw/:ref/*path": rawFile,
  "/blame/:ref/*path": blamePage,
  "/history/:ref/*path": historyPage,
  "/commits{/:ref{/*path}}": logPage,
  "/commits.atom": commitFeed,
  "/commit/:ref": commitPage,
  "/compare{/*path}": comparePage,
  "/archive/:ref": archive,
  "/switch/:ref{/*path}": switchPage,
  "/branches": branchesPage,
  "/tags": tagsPage,
  "/tags.atom": tagFeed,
  "/tags/:ref": tagPage,
  "/tags/:ref/download/*path": downloadArtifact,
  "/search": searchPage,
  "/find/:ref": findPage,
  "/forks": forksPage,
};

const CACHED = new Set([overviewPage, treePage, blobPage, logPage, commitPage]);

export function repoRoutes(context: CodeContext, cache: PageCache): Router {
  const router = Router()
    .post("/:owner/:repo/tags/:ref/upload", uploadArtifact(context))
    .post("/:owner/:repo/tags/:ref/remove", removeArtifact(context));
  for (const [path, load] of Object.entries(PAGES))
    router.get(
      `/:owner/:repo${path}`,
      codeRoute(context, load, CACHED.has(load) ? cache : undefined),
    );
  return router;
}
