// A round's commits and diff, and the interdiff between two rounds.
import type { Note } from "@skein/forge/pulls/comment";
import { isPatchComparison } from "@skein/forge/pulls/patch-comparison";
import { type PullDetails, type RoundInfo, roundOf } from "@skein/forge/pulls/views";
import { DIFF_LIMITS } from "@skein/git/diffs";
import { filesOfPatch } from "@skein/forge/pulls/patch-files";
import { GitCommitHorizontal, GitCompareArrows, History } from "lucide-static";
import type { VNode } from "preact";
import { openingFor, parseOpenings, withOpening } from "../code/commits/diff-context.ts";
import { diffSection, type LineNotes } from "../code/commits/diff-view.tsx";
import { CommitLines, counted, Tool } from "../code/parts.tsx";
import type { CodeRequest } from "../code/request.tsx";
import { withQuery } from "../hrefs.ts";
import type { CommitSummary, DiffFile } from "../repos/knot-answers.ts";
import type { RepoView } from "../repos/lookup.ts";
import { PageError } from "../web/page-error.ts";
import { Empty, Notice, Panel } from "../web/panels.tsx";
import { useRequestState } from "../web/request-state.tsx";
import { lineKey, parseLine } from "./actions.ts";
import type { PullContext } from "./context.ts";
import { Thread } from "./conversation.tsx";
import { patchOfRound } from "./knot.ts";
import { buildOf, type RoundOfPull } from "./page-data.ts";
import { LineCommentForm, PendingPanel } from "./review-forms.tsx";
import { viewedMarks } from "./viewed.tsx";

interface Changes {
  commits: CommitSummary[];
  diff: DiffFile[];
  cut: boolean;
  head?: string;
}

/** `inlined` has the threads and pending comments that stand under their lines. */
export async function roundSection(
  request: CodeRequest<PullContext>,
  page: RoundOfPull,
): Promise<{ section: VNode; inlined: Set<string> }> {
  const { repo, details, round, href } = page;
  const inlined = new Set<string>();
  const changes = await changesOf(request, page).catch((error: unknown) => {
    if (error instanceof PageError) return error;
    throw error;
  });
  if (changes instanceof PageError)
    return { inlined, section: <Notice tone="bad">{changes.message}</Notice> };

  const roundHref = `${href}/round/${round.number}`;
  const threads = Map.groupBy(
    details.comments.filter((each) => each.round === round.number && !each.replyTo),
    ({ line }) => line && lineKey(line),
  );
  const pending = Map.groupBy(
    page.review?.pending.filter((each) => each.round === round.number) ?? [],
    ({ line }) => lineKey(line),
  );
  const { context, query, viewer } = request;
  const view = { diff: query("diff"), more: query("more") };
  const formHref = (line: string, suggest?: string): string =>
    `${withQuery(roundHref, { ...view, line, suggest })}#line-comment`;
  let asked = viewer && query("line");
  const notes: LineNotes = {
    hrefOf: (line) => viewer && formHref(lineKey(line)),
    under(line, text) {
      const key = lineKey(line);
      const here = (threads.get(key) ?? []).filter(({ uri }) => !inlined.has(uri));
      const own = (pending.get(key) ?? []).filter((each) => !inlined.has(each.key));
      for (const { uri } of here) inlined.add(uri);
      for (const each of own) inlined.add(each.key);
      const shown = [
        ...here.map((first) => <Thread {...page} first={first} />),
        ...own.map((comment) => <PendingPanel {...page} comment={comment} />),
      ];
      if (asked !== key) return shown;
      asked = undefined;
      const suggested = line.side === "new" && query("suggest") ? text : undefined;
      const maySuggest = line.side === "new" && suggested === undefined;
      return [
        ...shown,
        <LineCommentForm
          {...{ ...page, line, suggested }}
          suggestHref={maySuggest ? formHref(key, "yes") : undefined}
          cancelHref={withQuery(roundHref, view)}
        />,
      ];
    },
  };
  const { commits, diff, cut, head } = changes;
  const commented = [...threads.keys(), ...pending.keys()].flatMap(
    (key) => parseLine(key ?? "") ?? [],
  );
  const more = showing(commented, diff, query("more"));
  const widened = {
    ...request,
    query: (name: string): string => (name === "more" ? more : query(name)),
  };
  const files = await diffSection(widened, {
    files: diff,
    cut,
    head,
    wholeHref: `${roundHref}.patch`,
    notes,
    markOf: viewer && (await viewedMarks(context, viewer.did, page, diff)),
    askedPath: parseLine(query("line"))?.path,
  });
  const section = <RoundChanges {...{ repo, round, commits, files }} />;
  return { section, inlined };
}

/** Adds to the parameter `more` what it takes to show lines that lie outside their file's hunks. */
function showing(lines: NonNullable<Note["line"]>[], diff: DiffFile[], more: string): string {
  for (const { path, side, number } of lines) {
    const index = side === "new" ? diff.findIndex(({ name }) => name.new === path) : -1;
    const needed = openingFor(index + 1, diff[index]?.text_fragments ?? [], number);
    if (!needed) continue;
    const openings = parseOpenings(more);
    const open = openings.findLast(({ file, gap }) => file === needed.file && gap === needed.gap);
    const missing = needed.lines - (open?.lines ?? 0);
    if (missing > 0) more = withOpening(openings, { ...needed, lines: missing });
  }
  return more;
}

/** From the round's commits, or else from its patch. */
async function changesOf(
  { context, knot }: CodeRequest<PullContext>,
  page: RoundOfPull,
): Promise<Changes> {
  const { base, head } = buildOf(page)?.kept ?? {};
  if (base && head) return { ...(await knot.read("dev.skein.repo.compare", { base, head })), head };
  return {
    commits: [],
    cut: false,
    diff: filesIn(await patchOfRound(context, page.details.pull, page.round)),
  };
}

export async function interdiffSection(
  request: CodeRequest<PullContext>,
  page: RoundOfPull,
  from: RoundInfo,
  diff: Buffer,
): Promise<VNode> {
  const { details, round, href } = page;
  const own = `${href}/round/${round.number}/interdiff`;
  const files = filesIn(diff);
  const wholeHref = `${own}?from=${from.number}&raw=true`;
  const isOfPatches = isPatchComparison(diff);
  const head = isOfPatches ? undefined : buildOf(page)?.kept.head;
  const changes =
    files.length > 0
      ? await diffSection(request, { files, cut: false, head, wholeHref })
      : undefined;
  const hasConflicts = !isOfPatches && /^-<{7} [\da-f]{40}/m.test(diff.toString("latin1"));
  return <Interdiff {...{ details, round, from, own, hasConflicts, isOfPatches, changes }} />;
}

interface InterdiffProps {
  details: PullDetails;
  round: RoundInfo;
  from: RoundInfo;
  /** The address of this round's interdiff. */
  own: string;
  hasConflicts: boolean;
  isOfPatches: boolean;
  changes: VNode | undefined;
}

function Interdiff({
  details,
  round,
  from,
  own,
  hasConflicts,
  isOfPatches,
  changes,
}: InterdiffProps): VNode {
  return (
    <>
      <nav class="line wrap" aria-label="Compared with">
        <h3 class="small-title">What round {round.number} changes since</h3>
        {details.pull.rounds
          .filter(({ number }) => number !== round.number)
          .map(({ number }) => (
            <Tool href={`${own}?from=${number}`} current={number === from.number}>
              round {number}
            </Tool>
          ))}
      </nav>
      {isOfPatches && (
        <Notice>
          One of these rounds did not apply, so this compares the text of their patches. Each line
          keeps its own + or − from its patch.
        </Notice>
      )}
      {hasConflicts && (
        <Notice>
          Round {from.number} conflicts with the newer target. The removed conflict markers show how
          the author settled that.
        </Notice>
      )}
      {changes ?? (
        <Empty icon={GitCompareArrows} title="The author changed no file">
          The rounds differ only by a rebase, or in their commits' messages.
        </Empty>
      )}
    </>
  );
}

function filesIn(patch: Buffer): DiffFile[] {
  return filesOfPatch(patch, DIFF_LIMITS).map(
    ({ oldPath, newPath, oldMode, newMode, hunks, ...file }) => ({
      name: { old: oldPath, new: newPath },
      is_binary: file.isBinary,
      insertions: file.added,
      deletions: file.deleted,
      cut: file.cut,
      mode_change:
        oldMode && newMode ? { old: oldMode.toString(8), new: newMode.toString(8) } : undefined,
      text_fragments: hunks.map(({ heading, oldStart, newStart, lines }) => ({
        Comment: heading,
        OldPosition: oldStart,
        NewPosition: newStart,
        Lines: lines.map(({ mark, text }) => ({ Op: " -+".indexOf(mark), Line: text })),
      })),
    }),
  );
}

interface RoundChangesProps {
  repo: RepoView;
  round: RoundInfo;
  commits: CommitSummary[];
  files: VNode;
}

function RoundChanges({ repo, round, commits, files }: RoundChangesProps): VNode {
  const { viewer } = useRequestState();
  return (
    <>
      {commits.length > 0 && (
        <Panel
          icon={GitCommitHorizontal}
          title={`${counted(commits.length, "commit")} in round ${round.number}`}
        >
          <ul class="rows">
            {commits.toReversed().map((commit) => (
              <li>
                <CommitLines repo={repo} commit={commit} />
              </li>
            ))}
          </ul>
        </Panel>
      )}
      {files}
      {viewer && <p class="meta">Choose a line's number to comment on that line.</p>}
    </>
  );
}

/** Leads a reviewer to what has changed since the latest round that they reviewed or commented on. */
export function SinceMyReview({
  details,
  href,
}: Pick<RoundOfPull, "details" | "href">): VNode | null {
  const { viewer } = useRequestState();
  const { pull, comments } = details;
  const own = comments.filter(({ author, replyTo }) => author.did === viewer?.did && !replyTo);
  // A word in passing on a later round does not say that it was read.
  const reviews = own.filter(({ verdict, line }) => verdict ?? line);
  const from = Math.max(...(reviews.length > 0 ? reviews : own).map(({ round }) => round));
  const latest = roundOf(pull).number;
  if (own.length === 0 || from >= latest || viewer?.did === pull.author.did) return null;
  return (
    <Tool href={`${href}/round/${latest}/interdiff?from=${from}`} icon={History}>
      Changes since my review
    </Tool>
  );
}
