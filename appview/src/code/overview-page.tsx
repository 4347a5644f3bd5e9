import { Download, GitBranch, GitCommitHorizontal, Tag, Upload } from "lucide-static";
import type { VNode } from "preact";
import type { AnswerTo } from "../repos/knot-answers.ts";
import { CommitBadges, factsOf } from "./commits/badges.tsx";
import { Listing, readmePanel } from "./files/listing.tsx";
import { TreeTools } from "./files/tree-page.tsx";
import { refHref } from "../hrefs.ts";
import { Languages } from "./languages.tsx";
import { CommitLines, Tool } from "./parts.tsx";
import { PlaceBar } from "./place-frame.tsx";
import { readRefNames } from "./ref-picker.tsx";
import { ArchiveLinks } from "./refs/tags-page.tsx";
import type { Reply, CodeRequest } from "./request.tsx";
import { Empty, Notice, Panel } from "../web/panels.tsx";
import { RepoFrame } from "../repos/frame.tsx";
import { httpCloneUrl, usualSshOrigin } from "../repos/knot.ts";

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
  const scene = { ...given, ref: head.value?.name ?? "HEAD" };
  const sshUrl = `${described.value?.sshUrl ?? usualSshOrigin(repo)}/${repo.owner}/${repo.name}`;
  const isEmpty = tree.fault?.tag === "RefNotFound";
  const refs = tree.value ? { branches: [], tags: [] } : await readRefNames(given);
  const tools = (
    <>
      <Tool href={`${repo.href}/branches`} icon={GitBranch}>
        Branches
      </Tool>
      <Tool href={`${repo.href}/tags`} icon={Tag}>
        Tags
      </Tool>
      <TreeTools scene={scene} />
    </>
  );
  return (
    <RepoFrame repo={repo} tab="Overview" scripts={["picker"]}>
      <div class="stack">
        {" "}
        {(tree.value || refs.branches.length + refs.tags.length > 0) && (
          <PlaceBar scene={scene} page="tree" tools={tools} />
        )}
        <div class="columns">
          <div class="stack">
            {tree.value && <Listing scene={scene} tree={tree.value} />}
            {tree.value &&
              ((await readmePanel(scene, tree.value)) ?? (
                <p class="meta">Add a README.md to say what this repository is.</p>
              ))}
            {tree.fault && !isEmpty && <Notice>{tree.fault.message}</Notice>}
            {isEmpty && head.fault?.tag === "RepoNotFound" && <Notice>{head.fault.message}</Notice>}
            {isEmpty && head.fault?.tag !== "RepoNotFound" && (
              <Empty
                icon={Upload}
                title={
                  refs.branches.length > 0
                    ? `Nothing has been pushed to ${scene.ref}`
                    : "Nothing has been pushed yet"
                }
                code={`git remote add origin ${sshUrl}\ngit push -u origin HEAD`}
              >
                Run this in a folder that has commits.
              </Empty>
            )}
          </div>
          <div class="stack">
            {log.value && (await latestCommits(scene, log.value))}
            {log.fault && tree.value && <Notice>{log.fault.message}</Notice>}
            <Panel icon={Download} title="Clone">
              <dl class="clone">
                <dt>HTTP</dt>
                <dd>
                  <code>{httpCloneUrl(repo, context.config.dev, repo.owner)}</code>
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
                    <ArchiveLinks repo={repo} name={scene.ref} />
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

async function latestCommits(
  scene: CodeRequest,
  { commits, total }: AnswerTo<"sh.tangled.repo.log">,
): Promise<VNode> {
  const marks = await factsOf(scene, commits);
  const all = (
    <a href={refHref("commits", scene.repo, scene.ref)}>{total.toLocaleString("en")} in all</a>
  );
  return (
    <Panel icon={GitCommitHorizontal} title="Latest commits" aside={all}>
      <ul class="rows narrow">
        {commits.map((commit) => (
          <li>
            <CommitLines repo={scene.repo} commit={commit} />
            <CommitBadges scene={scene} marks={marks.get(commit.id)} />
          </li>
        ))}
      </ul>
    </Panel>
  );
}
