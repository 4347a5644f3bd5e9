import type { Feature } from "../core/feature.ts";
import { controlMethods } from "./methods.ts";

/** Lets maintainers cancel and re-run workflows. */
export const controlFeature: Feature = { methods: controlMethods };
