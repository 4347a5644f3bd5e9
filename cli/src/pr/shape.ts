// How the commands that show pull requests describe one.
import { z } from "zod";
import { untrusted } from "../output/clean.ts";
import { threadShape } from "../threads/thread.ts";

const branch = z.object({ uri: z.string(), name: z.string(), branch: untrusted });

export const pullShape = {
  ...threadShape,
  isDraft: z.boolean().optional(),
  target: branch,
  source: branch.optional().describe("absent for a patch"),
  rounds: z.array(z.object({ number: z.int(), sha: z.string().optional(), createdAt: z.string() })),
};

/** A draft's state is `open`, but a person is shown that it is a draft. */
export function shownState({ state, isDraft }: { state: string; isDraft?: boolean }): string {
  return isDraft ? "draft" : state;
}
