import { FolderTree } from "lucide-static";
import type { VNode } from "preact";
import { filesOf } from "../../ci/files.ts";
import { pipelineHref } from "../../ci/queries.ts";
import { StatusIcon } from "../../ci/status.tsx";
import { checksPanel } from "../../evidence/checks.tsx";
import { commitHref, refHref } from "../../hrefs.ts";
import { notRunPanel } from "../../pipelines/not-run.tsx";
import { RepoFrame } from "../../repos/frame.tsx";
import type { Commit } from "../../repos/knot-answers.ts";
import type { RepoView } from "../../repos/lookup.ts";
import { Ago } from "../../web/format.tsx";
import { wholeDiff } from "../downloads.ts";
import { shortRef, Tool } from "../parts.tsx";
import type { Reply, CodeRequest } from "../request.tsx";
import { factsOf, SignatureBadge, type CommitFacts } from "./badges.tsx";
import { diffSection } from "./diff-view.tsx";

export async function commitPage(request: CodeRequest): Promise<Reply> {
  const { knot, repo, ref } = request;
  if (ref.endsWith(".diff")) return wholeDiff(request, ref.slice(0, -".diff".length));
  const { commit, diff: files, cut } = (await knot.read("sh.tangled.repo.diff", { ref })).diff;
  const { id } = commit;
  const facts = (await factsOf(request, [commit])).get(id) ?? {};
  const checks = await checksPanel(request.context, repo, id, request.viewer);
  const notRun = await notRunPanel(request.context, repo, id, request.viewer, {
    errorsOnly: checks !== null,
  });
  const wholeHref = `${commitHref(repo, id)}.diff`;
  const diff = await diffSection(request, { files, cut, head: id, wholeHref });
  return <CommitPage {...{ repo, commit, facts, checks, notRun, diff }} />;
}

interface CommitPageProps {
  repo: RepoView;
  commit: Commit;
  facts: CommitFacts;
  checks: VNode | null;
  notRun: VNode | null;
  diff: VNode;
}

function CommitPage({ repo, commit, facts, checks, notRun, diff }: CommitPageProps): VNode {
  const { id, subject, committer, parents } = commit;
  const { signature, status, pipeline } = facts;
  const body = commit.message.trim().slice(subject.length).trim();
  return (
    <RepoFrame repo={repo} tab="Overview" title={`${subject} · ${shortRef(id)}`}>
      <div class="stack">
        <section class="panel commit" aria-label="Commit">
          <div class="stack padded">
            <div class="code-bar">
              <h2 class="grow">{subject}</h2>
              <Tool href={refHref("tree", repo, id)} icon={FolderTree}>
                Files
              </Tool>
            </div>
            {body && <pre>{body}</pre>}
          </div>
          <dl class="facts">
            <dt>Author</dt>
            <dd>
              {commit.author}, <Ago time={commit.when} />
            </dd>
            {(committer.Name !== commit.author || committer.When !== commit.when) && (
              <>
                <dt>Committer</dt>
                <dd>
                  {committer.Name}, <Ago time={committer.When} />
                </dd>
              </>
            )}
            <dt>Commit</dt>
            <dd>
              <code>{id}</code>
            </dd>
            {parents.length > 0 && <dt>{parents.length > 1 ? "Parents" : "Parent"}</dt>}
            {parents.length > 0 && (
              <dd class="line">
                {parents.map((parent) => (
                  <a href={commitHref(repo, parent)}>
                    <code>{shortRef(parent)}</code>
                  </a>
                ))}
                {parents.length > 1 && <span class="quiet">The diff is from the first.</span>}
              </dd>
            )}
            <dt>Signature</dt>
            <dd>
              {signature ? (
                <>
                  <SignatureBadge check={signature} /> {signature.reason}
                </>
              ) : (
                "None"
              )}
            </dd>
            {pipeline && <dt>CI</dt>}
            {pipeline && status && (
              <dd>
                <a href={pipelineHref(repo, pipeline)}>
                  <StatusIcon status={status} />{" "}
                  {[
                    ...filesOf(pipeline.workflows).map(({ file }) => file),
                    ...pipeline.broken,
                  ].join(", ") || "No workflow ran"}
                </a>
              </dd>
            )}
          </dl>
        </section>
        {checks}
        {notRun}
        {diff}
      </div>
    </RepoFrame>
  );
}
