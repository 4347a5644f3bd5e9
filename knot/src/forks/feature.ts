import type { Feature } from "../core/feature.ts";
import { idOf } from "../repos/store.ts";
import type { ForkState, ForkContext } from "./context.ts";
import { type ImportTables, importMigrations } from "./import-store.ts";
import { resumeImports } from "./import.ts";
import { forkMethods } from "./methods.ts";

/** Fills a repository from another, here or elsewhere, and keeps a fork in step. */
export const forksFeature: Feature<ImportTables, ForkState, ForkContext> = {
  migrations: importMigrations,
  state: () => ({ imports: new Map() }),
  methods: forkMethods,
  onRepo: ({ imports }) => ({
    async created(tx, repo) {
      if (repo.source)
        await tx
          .insertInto("imports")
          .values({ ...idOf(repo), state: "running" })
          .execute();
    },
    whyBusy: ({ folder, name }) => (imports.has(folder) ? `${name} is being imported` : undefined),
    beforeDelete: ({ folder }) => imports.get(folder)?.stop.abort(),
  }),
  start: resumeImports,
};
