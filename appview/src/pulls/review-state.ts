import { suggestedLine } from "@skein/forge/pulls/apply-suggestion";
import { readSuggestion } from "@skein/forge/pulls/suggestion";
import { readLines } from "../code/commits/diff-context.ts";
import { newWordBudget } from "../code/commits/diff-words.ts";
import type { CodeRequest } from "../code/request.tsx";
import type { PullContext } from "./context.ts";
import type { ReviewState, RoundOfPull } from "./page-data.ts";
import { listPending } from "./pending.ts";

const MAX_QUOTED_FILES = 20;
const MAX_QUOTED_CHARS = 1000;

/** It asks the knot only where a comment holds a suggestion. */
export async function reviewStateOf(
  { context, knot, viewer }: CodeRequest<PullContext>,
  { details }: Pick<RoundOfPull, "details">,
): Promise<ReviewState> {
  const pending = viewer
    ? await listPending(context, { did: viewer.did, pull: details.pull.uri })
    : [];
  const keyOf = ({ round, path }: { round: number; path: string }): string => `${round} ${path}`;
  const wanted = [...details.comments, ...pending]
    .filter(({ body }) => body.includes("suggestion") && readSuggestion(body))
    .flatMap((comment) => suggestedLine(details, comment) ?? []);
  const newest = [...new Map(wanted.toReversed().map((line) => [keyOf(line), line])).values()];
  const files = new Map(
    await Promise.all(
      newest.slice(0, MAX_QUOTED_FILES).map(async (line) => {
        const head = details.builds.find(({ round }) => round === line.round)?.kept.head;
        return [keyOf(line), head ? await readLines(knot, head, line.path) : undefined] as const;
      }),
    ),
  );
  return {
    pending,
    wordBudget: newWordBudget(),
    quote(line) {
      const text = files.get(keyOf(line))?.[line.number - 1];
      const isLong = text !== undefined && text.length > MAX_QUOTED_CHARS;
      return isLong ? `${text.slice(0, MAX_QUOTED_CHARS)}…` : text?.replace(/\r?\n$/, "");
    },
  };
}
