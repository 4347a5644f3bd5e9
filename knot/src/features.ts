import { daemonFeature } from "./daemon/feature.ts";
import { didsFeature } from "./dids/feature.ts";
import { forksFeature } from "./forks/feature.ts";
import { guardFeature } from "./guard/feature.ts";
import { httpFeature } from "./http/feature.ts";
import { lfsFeature } from "./lfs/feature.ts";
import { manageFeature } from "./manage/feature.ts";
import { mergeFeature } from "./merge/feature.ts";
import { mirrorsFeature } from "./mirrors/feature.ts";
import { pipelinesFeature } from "./pipelines/feature.ts";
import { pullsFeature } from "./pulls/feature.ts";
import { readsFeature } from "./reads/feature.ts";
import { settingsFeature } from "./settings/feature.ts";
import { sshFeature } from "./ssh/feature.ts";
import { tokensFeature } from "./tokens/feature.ts";
import { upkeepFeature } from "./upkeep/feature.ts";

/**
 * The one list. Its order is that of migrations, routes, starts, `help`, the lines that a pusher
 * reads, and the work in the transactions of a push and of a repository's creation.
 */
export const FEATURES = [
  sshFeature,
  tokensFeature,
  httpFeature,
  daemonFeature,
  guardFeature,
  readsFeature,
  mergeFeature,
  manageFeature,
  pipelinesFeature,
  pullsFeature,
  forksFeature,
  settingsFeature,
  mirrorsFeature,
  upkeepFeature,
  didsFeature,
  lfsFeature,
] as const;
