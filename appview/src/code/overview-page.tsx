import { Download, GitBranch, GitCommitHorizontal, Tag, Upload } from "lucide-static";
import type { VNode } from "preact";
import { refHref } from "../hrefs.ts";
import { RepoFrame } from "../repos/frame.tsx";
import type { AnswerTo } from "../repos/knot-answers.ts";
import { httpCloneUrl, usualSshOrigin, type Answer } from "../repos/knot.ts";
import { Empty, Notice, Panel } from "../web/panels.tsx";
import { CommitBadges, factsOf, type CommitFacts } from "./commits/badges.tsx";
import { TreeTools } from "./files/folder-page.tsx";
import { Listing, readmePanel } from "./files/folder.tsx";
import { Languages } from "./languages.tsx";
import { CommitLines, Tool } from "./parts.tsx";
import { PlaceBar } from "./place/frame.tsx";
import { readRefNames, type RefNames } from "./place/ref-picker.tsx";
import { ArchiveLinks } from "./refs/tags-page.tsx";
import type { Reply, CodeRequest, CodePlace } from "./request.tsx";

const LATEST_COMMITS = 5;

export async function overviewPage(given: CodeRequest): Promise<Reply> {
  const { context, knot, repo } = given;
  const [head, tree, log, languages, described] = await Promise.all([
    knot.panel("sh.tangled.repo.getDefaultBranch", {}),
    knot.panel("sh.tangled.repo.tree", { ref: "" }),
    knot.panel("sh.tangled.repo.log", { ref: "", limit: LATEST_COMMITS }),
    knot.panel("sh.tangled.repo.languages", {}),
    knot.panel("dev.skein.knot.describe", {}),
  ]);
  const request = { ...given, ref: head.value?.name ?? "HEAD" };
  const sshUrl = `${described.value?.sshUrl ?? usualSshOrigin(repo)}/${repo.owner}/${repo.name}`;

  const refs = tree.value ? { branches: [], tags: [] } : await readRefNames(given);
  const readme = tree.value && (await readmePanel(request, tree.value));
  const facts = log.value && (await factsOf(request, log.value.commits));
  const httpUrl = httpCloneUrl(repo, context.config.dev, repo.owner);
  return (
    <OverviewPage
      place={request}
      {...{ head, tree, log, languages, refs, readme, facts, httpUrl, sshUrl }}
    />
  );
}

interface OverviewPageProps {
  place: CodePlace;
  head: Answer<AnswerTo<"sh.tangled.repo.getDefaultBranch">>;
  tree: Answer<AnswerTo<"sh.tangled.repo.tree">>;
  log: Answer<AnswerTo<"sh.tangled.repo.log">>;
  languages: Answer<AnswerTo<"sh.tangled.repo.languages">>;
  refs: RefNames;
  readme: VNode | undefined;
  facts: Map<string, CommitFacts> | undefined;
  httpUrl: string;
  sshUrl: string;
}

function OverviewPage({
  place,
  head,
  tree,
  log,
  languages,
  refs,
  readme,
  facts,
  httpUrl,
  sshUrl,
}: OverviewPageProps): VNode {
  const { repo } = place;
  const isEmpty = tree.fault?.tag === "RefNotFound";
  const tools = (
    <>
      <Tool href={`${repo.href}/branches`} icon={GitBranch}>
        Branches
      </Tool>
      <Tool href={`${repo.href}/tags`} icon={Tag}>
        Tags
      </Tool>
      <TreeTools place={place} />
    </>
  );
  return (
    <RepoFrame repo={repo} tab="Overview" scripts={["picker"]}>
      <div class="stack">
        {" "}
        {(tree.value || refs.branches.length + refs.tags.length > 0) && (
          <PlaceBar place={place} page="tree" tools={tools} />
        )}
        <div class="columns">
          <div class="stack">
            {tree.value && <Listing place={place} tree={tree.value} />}
            {tree.value &&
              (readme ?? <p class="meta">Add a README.md to say what this repository is.</p>)}
            {tree.fault && !isEmpty && <Notice>{tree.fault.message}</Notice>}
            {isEmpty && head.fault?.tag === "RepoNotFound" && <Notice>{head.fault.message}</Notice>}
            {isEmpty && head.fault?.tag !== "RepoNotFound" && (
              <Empty
                icon={Upload}
                title={
                  refs.branches.length > 0
                    ? `Nothing has been pushed to ${place.ref}`
                    : "Nothing has been pushed yet"
                }
                code={`git remote add origin ${sshUrl}\ngit push -u origin HEAD`}
              >
                Run this in a folder that has commits.
              </Empty>
            )}
          </div>
          <div class="stack">
            {log.value && facts && <LatestCommits place={place} facts={facts} {...log.value} />}
            {log.fault && tree.value && <Notice>{log.fault.message}</Notice>}
            <Panel icon={Download} title="Clone">
              <dl class="clone">
                <dt>HTTP</dt>
                <dd>
                  <code>{httpUrl}</code>
                </dd>
                <dt>SSH</dt>
                <dd>
                  <code>{sshUrl}</code>
                </dd>
                {repo.repoDid && <dt>DID</dt>}
                {repo.repoDid && (
                  <dd>
                    <code>{repo.repoDid}</code>
                  </dd>
                )}
                {tree.value && <dt>Archive</dt>}
                {tree.value && (
                  <dd class="line">
                    <ArchiveLinks repo={repo} name={place.ref} />
                  </dd>
                )}
              </dl>
            </Panel>
            {languages.value && <Languages {...languages.value} />}
          </div>
        </div>
      </div>
    </RepoFrame>
  );
}

function LatestCommits({
  place,
  facts,
  commits,
  total,
}: AnswerTo<"sh.tangled.repo.log"> & { place: CodePlace; facts: Map<string, CommitFacts> }): VNode {
  const all = (
    <a href={refHref("commits", place.repo, place.ref)}>{total.toLocaleString("en")} in all</a>
  );
  return (
    <Panel icon={GitCommitHorizontal} title="Latest commits" aside={all}>
      <ul class="rows narrow">
        {commits.map((commit) => (
          <li>
            <CommitLines repo={place.repo} commit={commit} />
            <CommitBadges place={place} facts={facts.get(commit.id)} />
          </li>
        ))}
      </ul>
    </Panel>
  );
}
