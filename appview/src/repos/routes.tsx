import { Router } from "express";
import { downloadArtifact, removeArtifact, uploadArtifact } from "../code/artifacts/actions.ts";
import { commitPage } from "../code/commits/commit-page.tsx";
import { comparePage } from "../code/commits/compare-page.tsx";
import { commitFeed, logPage } from "../code/commits/log-page.tsx";
import { archive, rawFile } from "../code/downloads.ts";
import { blobPage } from "../code/files/blob-page.tsx";
import { treePage } from "../code/files/tree-page.tsx";
import { forksPage } from "../code/forks-page.tsx";
import { blamePage } from "../code/history/blame-page.tsx";
import { historyPage } from "../code/history/history-page.tsx";
import type { PageCache } from "../code/page-cache.ts";
import { switchPage } from "../code/ref-picker.tsx";
import { branchesPage } from "../code/refs/branches-page.tsx";
import { tagFeed, tagPage, tagsPage } from "../code/refs/tags-page.tsx";
import { codeRoute, type Reply, type Scene } from "../code/scene.tsx";
import { findPage } from "../code/search/find-page.tsx";
import { searchPage } from "../code/search/search-page.tsx";
import type { AppviewContext } from "../context.ts";
import { overviewPage } from "./overview-page.tsx";

const PAGES: Record<string, (scene: Scene) => Promise<Reply>> = {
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

export function repoRoutes(context: AppviewContext, cache: PageCache): Router {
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
