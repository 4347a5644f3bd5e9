import { download } from "./download.ts";
import { health } from "./health.ts";
import { evidence, runs } from "./runs.ts";
import { history, tests } from "./tests.ts";

export const evidenceCommands = [evidence, runs, tests, history, health, download];
