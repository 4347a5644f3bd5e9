import { aboutFeature } from "./about/feature.ts";
import { ciFeature } from "./ci/feature.ts";
import { controlFeature } from "./control/feature.ts";
import { evidenceFeature } from "./evidence/feature.ts";
import { filesFeature } from "./files/feature.ts";
import { intakeFeature } from "./intake/feature.ts";
import { logsFeature } from "./logs/feature.ts";
import { resultsFeature } from "./results/feature.ts";
import { runFeature } from "./run/feature.ts";
import { secretsFeature } from "./secrets/feature.ts";
import { statusesFeature } from "./statuses/feature.ts";

/** This is the one list of the spindle's features. They migrate and start in this order. */
export const FEATURES = [
  aboutFeature,
  statusesFeature,
  logsFeature,
  secretsFeature,
  evidenceFeature,
  filesFeature,
  intakeFeature,
  runFeature,
  controlFeature,
  ciFeature,
  resultsFeature,
] as const;
