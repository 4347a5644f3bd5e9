// A request for a review is a label operation with no labels, which both an author and a maintainer can write.
import type { Session } from "@skein/atproto/session";
import { isValidDid } from "@atproto/syntax";
import { UserError } from "@skein/runtime/errors";
import { z } from "zod";
import type { PullInfo } from "./views.ts";

export const LABEL_OP = "sh.tangled.label.op";
export const MAX_REVIEWERS = 20;

const dids = z.string().refine(isValidDid).array().max(MAX_REVIEWERS).default([]);
const changeSchema = z.object({ add: dids, delete: dids });

/** The DIDs of those who are asked for a review, and of those who no longer are. */
export type ReviewerChange = Record<"add" | "delete", string[]>;

export function readReviewerChange(record: object): ReviewerChange | undefined {
  return "reviewers" in record ? changeSchema.safeParse(record.reviewers).data : undefined;
}

/** Says why a change cannot be made. A pull that is yet to be opened has only an author. */
export function reviewerChangeFault(
  pull: Pick<PullInfo, "requestedReviewers" | "state"> & { author: { did: string } },
  change: ReviewerChange,
): string | undefined {
  if (pull.state !== "open") return `The pull is ${pull.state}.`;
  if (change.add.includes(pull.author.did)) return "A pull's author cannot review it.";
  if (change.add.some((did) => change.delete.includes(did)))
    return "Someone cannot be both added and removed.";
  const kept = (pull.requestedReviewers ?? [])
    .map(({ did }) => did)
    .filter((did) => !change.delete.includes(did));
  const asked = change.add.length > 0 ? new Set([...kept, ...change.add]).size : 0;
  if (Math.max(asked, change.add.length, change.delete.length) > MAX_REVIEWERS)
    return `A pull awaits at most ${MAX_REVIEWERS} reviewers.`;
  return undefined;
}

/** Only the word of the pull's author or of a maintainer counts, so check that first. */
export async function changeReviewers(
  session: Session,
  pull: string,
  reviewers: ReviewerChange,
): Promise<void> {
  if (reviewers.add.length + reviewers.delete.length === 0) return;
  const performedAt = new Date().toISOString();
  const record = { subject: pull, performedAt, add: [], delete: [], reviewers };
  if (!readReviewerChange(record)) throw new UserError("A reviewer must be named by a DID.");
  await session.create(LABEL_OP, record);
}
