import type { Feature } from "../feature.ts";
import type { LabelContext } from "./context.ts";
import { labelSettings } from "./settings.tsx";
import { type LabelTables, labelMigrations, labelIndexers } from "./store.ts";

/** A repository's labels, and what its team has done with them. */
export const labels: Feature<LabelContext, LabelTables> = {
  migrations: labelMigrations,
  indexers: labelIndexers,
  routes: (context) => ({ repo: labelSettings(context) }),
  repoSettings: [{ name: "Labels", path: "labels", position: 30, needs: "repo.administer" }],
};
