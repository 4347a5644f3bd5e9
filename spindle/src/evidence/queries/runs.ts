// A released path. New code calls a run an attempt.
export type { AttemptReport as Run } from "@skein/forge/ci/model";
export {
  type AttemptRow as RunRow,
  type Db,
  findAttempt as findRun,
  linkOf,
  listAttempts as listRuns,
  scopeOf,
  selectAttempts as selectRuns,
  stepsOf,
  viewAttempts as viewRuns,
  viewStep,
} from "../../results/attempts.ts";
export { producerOf as workerOf } from "../tables.ts";
