// A released path. New code imports what it points to.
export { listTests as listProcesses, historyOf } from "../../results/tests.ts";
