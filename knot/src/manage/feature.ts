import type { Feature } from "../core/feature.ts";
import type { ForkContext } from "../forks/context.ts";
import { createMethods } from "./create.ts";
import { deleteRepoMethod } from "./delete.ts";
import { renameMethod } from "./rename.ts";

/** Creates, renames and deletes repositories. */
export const manageFeature: Feature<unknown, unknown, ForkContext> = {
  methods: [...createMethods, renameMethod, deleteRepoMethod],
};
