// How the commands that show pull requests describe one.
import type { PullInfo } from "@skein/forge/pulls/views";
import { z } from "zod";
import { person } from "../fields.ts";
import { untrusted } from "../output/clean.ts";
import { threadShape } from "../threads/thread.ts";

const branch = z.object({ uri: z.string(), name: z.string(), branch: untrusted });

export const pullShape = {
  ...threadShape,
  requestedReviewers: z
    .array(person.extend({ isCodeOwner: z.boolean() }))
    .optional()
    .describe("those whose review is awaited"),
  isDraft: z.boolean().optional(),
  target: branch,
  source: branch.optional().describe("absent for a patch"),
  rounds: z.array(z.object({ number: z.int(), sha: z.string().optional(), createdAt: z.string() })),
};

/** An older appview knows of no requests, and would answer with every pull. */
export function awaiting(pulls: PullInfo[]): PullInfo[] {
  return pulls.filter(({ requestedReviewers }) => requestedReviewers !== undefined);
}

/** A draft's state is `open`, but a person is shown that it is a draft. */
export function shownState({ state, isDraft }: { state: string; isDraft?: boolean }): string {
  return isDraft ? "draft" : state;
}
