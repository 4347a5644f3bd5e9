import { readPush, readPipeline } from "@skein/forge/events/frames";
import type { Frame } from "@skein/runtime/events/frame";
import { z } from "zod";
import type { KnotEffect } from "../feature.ts";
import { announceResults } from "./announce.ts";
import { noteBranchMove } from "./branch-moves.ts";
import type { CiContext, CiSchema } from "./context.ts";
import { noteDefaultBranch } from "./default-branch.ts";
import { storePipeline } from "./ingest.ts";

const defaultBranchSchema = z.object({ branch: z.string().max(1000).default("") });

/**
 * Says what CI takes from a knot's stream: pipelines, and the pushes and settings that decide a
 * branch's status.
 */
export function ciEffectOf(context: CiContext, frame: Frame): KnotEffect<CiSchema> | undefined {
  const push = readPush(frame);
  if (push) return (tx, repo) => noteBranchMove(tx, repo, push, frame.rkey);
  const pipeline = readPipeline(frame);
  if (pipeline)
    return async (tx, repo) => {
      await storePipeline(context, tx, repo, pipeline, frame, "knot");
      await announceResults(context, tx, { knot: repo.knot, rkey: frame.rkey }, frame);
    };
  const event = defaultBranchSchema.safeParse(frame.event).data;
  if (!event || frame.nsid !== "dev.skein.repo.defaultBranch") return undefined;
  return (tx, repo) => noteDefaultBranch(tx, repo, event.branch);
}
