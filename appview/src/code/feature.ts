import { Code } from "lucide-static";
import type { Feature } from "../feature.ts";
import { artifactQueries } from "./artifacts/api.ts";
import { type ArtifactTables, artifactMigrations, artifactIndexer } from "./artifacts/store.ts";
import { cloneProxy } from "./clone-proxy.ts";
import type { CodeContext } from "./context.ts";
import { PageCache } from "./page-cache.ts";
import { repoRoutes } from "./routes.ts";

/** Files, commits, branches and tags, which are read from a repository's knot. */
export const code: Feature<CodeContext, ArtifactTables> = {
  migrations: artifactMigrations,
  repoColumns: [["artifacts", "ownerDid", "repoRkey"]],
  indexers: () => [artifactIndexer],
  methods: artifactQueries,
  routes(context) {
    const cache = new PageCache(context);
    return { bare: [cloneProxy(context), cache.shortcut], repo: repoRoutes(context, cache) };
  },
  repoTab: { name: "Overview", path: "", position: 10, icon: Code, shortcut: "g c" },
};
