import type { Feature } from "../core/feature.ts";
import type { ResultContext } from "./context.ts";
import { resultMethods } from "./methods.ts";

/** Serves `dev.skein.ci.*`: attempts, steps, tests, artifacts and a branch's health. */
export const resultsFeature: Feature<unknown, unknown, ResultContext> = { methods: resultMethods };
