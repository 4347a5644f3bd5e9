// What a target's knot announces of pull requests. It can write no record, so it says these itself.
import type { Frame } from "@skein/runtime/events/frame";
import { z } from "zod";

export const PULL_MERGED = "dev.skein.pull.merged";
export const PULL_RETARGETED = "dev.skein.pull.retargeted";
export const AUTO_MERGE_CHANGED = "dev.skein.pull.autoMerge";

const name = z.string().max(1000);

const mergedSchema = z.object({
  pull: name,
  patch: name,
  mergerDid: name,
  branch: name,
  /** The branch's tip once it had the pull's changes. */
  commit: name,
  isDefaultBranch: z.boolean(),
  /** The issues that the commits' messages say they fix. */
  fixes: z.int().min(1).max(999_999_999).array().max(100),
});

const retargetedSchema = z.object({ pull: name, patch: name, from: name, to: name });

export type PullMerged = z.output<typeof mergedSchema>;
export type PullRetargeted = z.output<typeof retargetedSchema>;

export function readPullMerged({ nsid, event }: Frame): PullMerged | undefined {
  return nsid === PULL_MERGED ? mergedSchema.safeParse(event).data : undefined;
}

export function readPullRetargeted({ nsid, event }: Frame): PullRetargeted | undefined {
  return nsid === PULL_RETARGETED ? retargetedSchema.safeParse(event).data : undefined;
}
