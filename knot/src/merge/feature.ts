import type { Feature } from "../core/feature.ts";
import type { LfsContext } from "../lfs/context.ts";
import { mergeMethods } from "./methods.ts";

/** Applies a bare patch to a branch, as Tangled's appview asks. */
export const mergeFeature: Feature<unknown, unknown, LfsContext> = {
  methods: mergeMethods,
};
