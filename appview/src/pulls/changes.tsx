// A round's commits and diff, and the interdiff between two rounds.
import type { Note } from "@skein/forge/pulls/comment";
import type { RoundInfo, PullDetails } from "@skein/forge/pulls/views";
import { DIFF_LIMITS } from "@skein/git/diffs";
import { parsePatch } from "@skein/git/patch-parser";
import { tidyPatch, withGitHeaders } from "@skein/git/patch-text";
import { GitCommitHorizontal, GitCompareArrows } from "lucide-static";
import type { VNode } from "preact";
import { diffSection, type LineNotes } from "../code/commits/diff-view.tsx";
import { CommitLines, counted, Tool } from "../code/parts.tsx";
import type { CodeRequest } from "../code/request.tsx";
import { withQuery } from "../hrefs.ts";
import type { CommitSummary, DiffFile } from "../repos/knot-answers.ts";
import type { RepoView } from "../repos/lookup.ts";
import { Field, Form } from "../web/forms.tsx";
import { PageError } from "../web/page-error.ts";
import { Empty, Notice, Panel } from "../web/panels.tsx";
import { useRequestState } from "../web/request-state.tsx";
import { lineKey } from "./actions.ts";
import type { PullContext } from "./context.ts";
import { Thread } from "./conversation.tsx";
import { patchOfRound } from "./knot.ts";
import { buildOf, type RoundOfPull } from "./page-data.ts";

interface Changes {
  commits: CommitSummary[];
  diff: DiffFile[];
  cut: boolean;
  head?: string;
}

/** `inlined` has the threads that stand under their lines. */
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
  const notes: LineNotes = {
    hrefOf: (line) =>
      request.viewer &&
      `${withQuery(roundHref, { diff: request.query("diff"), line: lineKey(line) })}#line-comment`,
    under(line) {
      const key = lineKey(line);
      const here = (threads.get(key) ?? []).filter(({ uri }) => !inlined.has(uri));
      for (const { uri } of here) inlined.add(uri);
      const isAsked = request.viewer && request.query("line") === key;
      return [
        ...here.map((first) => <Thread {...page} first={first} />),
        ...(isAsked ? [<LineCommentForm href={href} round={round.number} line={line} />] : []),
      ];
    },
  };
  const { commits, diff, cut, head } = changes;
  const files = await diffSection(request, {
    files: diff,
    cut,
    head,
    wholeHref: `${roundHref}.patch`,
    notes,
  });
  const section = <RoundChanges {...{ repo, round, commits, files }} />;
  return { section, inlined };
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
  const head = buildOf(page)?.kept.head;
  const changes =
    files.length > 0
      ? await diffSection(request, { files, cut: false, head, wholeHref })
      : undefined;
  const hasConflicts = /^-<{7} [\da-f]{40}/m.test(diff.toString("latin1"));
  return <Interdiff {...{ details, round, from, own, hasConflicts, changes }} />;
}

interface InterdiffProps {
  details: PullDetails;
  round: RoundInfo;
  from: RoundInfo;
  /** The address of this round's interdiff. */
  own: string;
  hasConflicts: boolean;
  changes: VNode | undefined;
}

function Interdiff({ details, round, from, own, hasConflicts, changes }: InterdiffProps): VNode {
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
  const gitLike = Buffer.from(withGitHeaders(tidyPatch(patch)), "latin1");
  return parsePatch(gitLike, DIFF_LIMITS).map(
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

function LineCommentForm({
  href,
  round,
  line,
}: {
  href: string;
  round: number;
  line: NonNullable<Note["line"]>;
}): VNode {
  return (
    <div id="line-comment">
      <Form action={`${href}/line`} hidden={{ round: String(round), line: lineKey(line) }}>
        <Field name="body" label={`Comment on line ${line.number}`} rows={3} required />
        <div class="line">
          <button class="button primary">Add comment</button>
          <a class="button" href={`${href}/round/${round}`}>
            Cancel
          </a>
        </div>
      </Form>
    </div>
  );
}
