import {
  ArrowLeftRight,
  GitCommitHorizontal,
  GitCompareArrows,
  GitPullRequest,
} from "lucide-static";
import type { VNode } from "preact";
import { RepoFrame } from "../../repos/frame.tsx";
import { KnotFault } from "../../repos/knot.ts";
import { Empty, Notice, Panel } from "../../web/panels.tsx";
import type { AnswerTo } from "../../repos/knot-answers.ts";
import { wholeDiff } from "../downloads.ts";
import { compareHref, refHref, withQuery } from "../../hrefs.ts";
import { CommitLines, counted, shortRef, Tool } from "../parts.tsx";
import { readRefNames, type RefNames } from "../ref-picker.tsx";
import type { Reply, CodeRequest } from "../request.tsx";
import { diffSection } from "./diff-view.tsx";

type Comparison = AnswerTo<"dev.skein.repo.compare"> & { areUnrelated?: boolean };

/** `/compare`, `/compare/HEAD` and `/compare/BASE...HEAD`. A slash in a name may be left as it is. */
export async function comparePage(scene: CodeRequest): Promise<Reply> {
  const { knot, repo, path, query } = scene;
  const [typedBase, typedHead] = [query("base").trim(), query("head").trim()];
  if (typedBase && typedHead) return { redirect: compareHref(repo, typedBase, typedHead) };

  const [, named, head = path] = /^(.+?)\.{2,3}(.+)$/s.exec(path) ?? [];
  const base = named ?? (await knot.defaultBranch());
  if (head && query("raw")) return wholeDiff(scene, head, base);
  const names = readRefNames(scene);
  const [result, refs] = await Promise.all([head && resultOf(scene, base, head, names), names]);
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
  scene: CodeRequest,
  base: string,
  head: string,
  names: Promise<RefNames>,
): Promise<VNode> {
  const { repo } = scene;
  const { commits, total, diff, cut, areUnrelated } = await readComparison(scene, base, head);
  if (total === 0) {
    return (
      <Empty
        icon={GitCompareArrows}
        title={`${shortRef(base)} already has all of ${shortRef(head)}`}
      >
        <Tool href={compareHref(repo, head, base)} icon={ArrowLeftRight}>
          Compare them the other way
        </Tool>
      </Empty>
    );
  }
  const { branches } = await names;
  const isBetweenBranches = branches.includes(base) && branches.includes(head);
  const wholeHref = `${compareHref(repo, base, head)}?raw=true`;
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
      {await diffSection(scene, { files: diff, cut, head: commits[0]?.id ?? head, wholeHref })}
    </>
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
