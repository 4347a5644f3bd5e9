import { ci } from "./ci/feature.ts";
import { code } from "./code/feature.ts";
import { evidence } from "./evidence/feature.ts";
import { home } from "./home/feature.ts";
import { issues } from "./issues/feature.ts";
import { labels } from "./labels/feature.ts";
import { newRepo } from "./new-repo/feature.ts";
import { notifications } from "./notifications/feature.ts";
import { pipelines } from "./pipelines/feature.ts";
import { profiles } from "./profiles/feature.ts";
import { pulls } from "./pulls/feature.ts";
import { repoSettings } from "./repo-settings/feature.ts";
import { search } from "./search/feature.ts";
import { settings } from "./settings/feature.ts";
import { strings } from "./strings/feature.ts";
import { syndication } from "./syndication/feature.ts";
import { threads } from "./threads/feature.ts";
import { timeline } from "./timeline/feature.ts";
import { webhooks } from "./webhooks/feature.ts";

/** Each feature comes after those that it imports. Migrations run, and routes are tried, in this order. */
export const FEATURES = [
  settings,
  newRepo,
  repoSettings,
  notifications,
  webhooks,
  labels,
  threads,
  issues,
  ci,
  evidence,
  pipelines,
  code,
  pulls,
  strings,
  timeline,
  home,
  profiles,
  search,
  syndication,
] as const;
