import {
  ArrowLeftRight,
  GitCommitHorizontal,
  GitCompareArrows,
  GitPullRequest,
} from "lucide-static";
import type { VNode } from "preact";
import { compareHref, refHref, withQuery } from "../../hrefs.ts";
import { RepoFrame } from "../../repos/frame.tsx";
import type { AnswerTo, CommitSummary } from "../../repos/knot-answers.ts";
import { KnotFault } from "../../repos/knot.ts";
import type { RepoView } from "../../repos/lookup.ts";
import { Empty, Notice, Panel } from "../../web/panels.tsx";
import { wholeDiff } from "../downloads.ts";
import { CommitLines, counted, shortRef, Tool } from "../parts.tsx";
import { readRefNames, type RefNames } from "../place/ref-picker.tsx";
import type { Reply, CodeRequest } from "../request.tsx";
import { diffSection } from "./diff-view.tsx";

type Comparison = AnswerTo<"dev.skein.repo.compare"> & { areUnrelated?: boolean };

/** `/compare`, `/compare/HEAD` and `/compare/BASE...HEAD`. A slash in a name may be left as it is. */
export async function comparePage(request: CodeRequest): Promise<Reply> {
  const { knot, repo, path, query } = request;
  const [typedBase, typedHead] = [query("base").trim(), query("head").trim()];
  if (typedBase && typedHead) return { redirect: compareHref(repo, typedBase, typedHead) };

  const [, named, head = path] = /^(.+?)\.{2,3}(.+)$/s.exec(path) ?? [];
  const base = named ?? (await knot.defaultBranch());
  if (head && query("raw")) return wholeDiff(request, head, base);
  const names = readRefNames(request);
  const [result, refs] = await Promise.all([head && resultOf(request, base, head, names), names]);

  return <ComparePage {...{ repo, base, head, refs, result }} />;
}

interface ComparePageProps {
  repo: RepoView;
  base: string;
  head: string;
  refs: RefNames;
  /** The comparison, which is empty until a head is named. */
  result: VNode | "";
}

function ComparePage({ repo, base, head, refs, result }: ComparePageProps): VNode {
  return (
    <RepoFrame
      repo={repo}
      tab="Overview"
      title={head ? `${shortRef(base)}...${shortRef(head)}` : "Compare"}
    >
      <div class="stack">
        <form class="code-form" action={`${repo.href}/compare`}>
          <label class="line grow">
            Base <input name="base" value={base} list="refs" required autocapitalize="none" />
          </label>
          <label class="line grow">
            Head <input name="head" value={head} list="refs" required autocapitalize="none" />
          </label>
          <datalist id="refs">
            {[...refs.branches, ...refs.tags].map((name) => (
              <option value={name} />
            ))}
          </datalist>
          <button class="button primary">Compare</button>
        </form>
        {result || (
          <Empty icon={GitCompareArrows} title="Compare two versions">
            Name a branch, a tag or a commit as the head, to see what it adds to the base.
          </Empty>
        )}
      </div>
    </RepoFrame>
  );
}

async function resultOf(
  request: CodeRequest,
  base: string,
  head: string,
  names: Promise<RefNames>,
): Promise<VNode> {
  const { repo } = request;
  const { commits, total, diff, cut, areUnrelated } = await readComparison(request, base, head);
  if (total === 0) return <NothingToCompare repo={repo} base={base} head={head} />;
  const { branches } = await names;
  const isBetweenBranches = branches.includes(base) && branches.includes(head);
  const wholeHref = `${compareHref(repo, base, head)}?raw=true`;
  const changes = await diffSection(request, {
    files: diff,
    cut,
    head: commits[0]?.id ?? head,
    wholeHref,
  });
  return (
    <CommitsBetween
      {...{ repo, base, head, commits, total, areUnrelated, isBetweenBranches, changes }}
    />
  );
}

interface CommitsBetweenProps {
  repo: RepoView;
  base: string;
  head: string;
  commits: CommitSummary[];
  total: number;
  areUnrelated: boolean | undefined;
  isBetweenBranches: boolean;
  changes: VNode;
}

function CommitsBetween({
  repo,
  base,
  head,
  commits,
  total,
  areUnrelated,
  isBetweenBranches,
  changes,
}: CommitsBetweenProps): VNode {
  return (
    <>
      {areUnrelated && (
        <Notice>These have no history in common, so their files are compared directly.</Notice>
      )}
      {!repo.isPrivate && !areUnrelated && isBetweenBranches && (
        <div>
          <Tool
            href={withQuery(`${repo.href}/pulls/new`, {
              source: "branch",
              sourceBranch: head,
              targetBranch: base,
            })}
            icon={GitPullRequest}
          >
            Open a pull request
          </Tool>
        </div>
      )}
      <Panel icon={GitCommitHorizontal} title={counted(total, "commit")}>
        <ul class="rows">
          {commits.map((commit) => (
            <li>
              <CommitLines repo={repo} commit={commit} />
            </li>
          ))}
        </ul>
        {total > commits.length && (
          <p class="cut">
            These are the newest {commits.length}.{" "}
            <a href={refHref("commits", repo, head)}>See the whole log</a>
          </p>
        )}
      </Panel>
      {changes}
    </>
  );
}

function NothingToCompare({
  repo,
  base,
  head,
}: Pick<CommitsBetweenProps, "repo" | "base" | "head">): VNode {
  return (
    <Empty icon={GitCompareArrows} title={`${shortRef(base)} already has all of ${shortRef(head)}`}>
      <Tool href={compareHref(repo, head, base)} icon={ArrowLeftRight}>
        Compare them the other way
      </Tool>
    </Empty>
  );
}

async function readComparison(
  { knot }: CodeRequest,
  base: string,
  head: string,
): Promise<Comparison> {
  try {
    const answer = await knot.read("dev.skein.repo.compare", { base, head });
    return { ...answer, areUnrelated: !answer.mergeBase };
  } catch (error) {
    if (!(error instanceof KnotFault && error.tag === "Unsupported")) throw error;
  }
  const { format_patch: patches, combined_patch } = await knot.read("sh.tangled.repo.compare", {
    rev1: base,
    rev2: head,
  });
  return {
    commits: patches
      .map(({ SHA, Title, Author, AuthorDate }) => ({
        id: SHA,
        subject: Title,
        author: Author.Name,
        when: AuthorDate,
      }))
      .reverse(),
    total: patches.length,
    diff: combined_patch ?? patches[0]?.Files ?? [],
    cut: false,
  };
}
