// A released path. New code imports what it points to.
export {
  type Db,
  type AttemptView as Run,
  type AttemptRow as RunRow,
  selectAttempts as selectRuns,
  linkOf,
  scopeOf,
  findAttempt as findRun,
  stepsOf,
  viewAttempts as viewRuns,
  viewStep,
  listAttempts as listRuns,
} from "../../results/attempts.ts";
export { producerOf as workerOf } from "../tables.ts";
