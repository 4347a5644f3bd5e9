import { GitFork, GitPullRequest } from "lucide-static";
import type { VNode } from "preact";
import { Tool } from "../code/parts.tsx";
import { readRefNames } from "../code/place/ref-picker.tsx";
import type { Reply, CodeRequest } from "../code/request.tsx";
import { withQuery } from "../hrefs.ts";
import { RepoFrame } from "../repos/frame.tsx";
import { KnotReader } from "../repos/knot.ts";
import { type RepoView, viewOf, findPublicRepo } from "../repos/lookup.ts";
import { listRepos } from "../repos/store.ts";
import { Check, Field, Form, Submit } from "../web/forms.tsx";
import { Empty, Notice } from "../web/panels.tsx";
import type { PullContext } from "./context.ts";
import { withPulls } from "./lookup.ts";

const SOURCES = { branch: "From a branch", fork: "From a fork", patch: "From a patch" };
const MAX_FORKS = 20;

export async function newPullPage(request: CodeRequest<PullContext>): Promise<Reply> {
  const { context, viewer, query } = request;
  const repo = withPulls(request.repo);
  const asked = { sourceBranch: query("sourceBranch"), targetBranch: query("targetBranch") };
  // A push to a fork prints a link to the fork's own page.
  const isPushLink = query("source") === "fork" && asked.sourceBranch !== "" && !query("fork");
  const parent = isPushLink && repo.source ? await findPublicRepo(context, repo.source) : undefined;
  if (parent)
    return {
      redirect: withQuery(`${(await viewOf(context, parent)).href}/pulls/new`, {
        ...asked,
        source: "fork",
        fork: repo.uri,
      }),
    };

  const forks = await ownForks(request);
  const named = query("fork") ? await findPublicRepo(context, query("fork")) : undefined;
  const fork = named?.source === repo.uri ? await viewOf(context, named) : forks[0];
  const usual = fork ? "fork" : viewer?.did === repo.ownerDid ? "branch" : "patch";
  const source =
    isPushLink && !fork
      ? "branch"
      : Object.hasOwn(SOURCES, query("source"))
        ? query("source")
        : usual;
  const from = source === "fork" ? fork : repo;
  const targets = (await readRefNames(request)).branches;
  const sources =
    from && from !== repo
      ? (await readRefNames({ ...request, knot: new KnotReader(context, from, viewer) })).branches
      : targets;

  return <NewPullPage {...{ repo, source, fork, forks, from, sources, targets, asked }} />;
}

interface NewPullPageProps {
  repo: RepoView;
  /** One of the keys of `SOURCES`. */
  source: string;
  fork: RepoView | undefined;
  forks: RepoView[];
  /** The repository whose branches are offered. */
  from: RepoView | undefined;
  sources: string[];
  targets: string[];
  asked: Record<"sourceBranch" | "targetBranch", string>;
}

function NewPullPage({
  repo,
  source,
  fork,
  forks,
  from,
  sources,
  targets,
  asked,
}: NewPullPageProps): VNode {
  const href = `${repo.href}/pulls/new`;
  return (
    <RepoFrame repo={repo} tab="Pulls" title="New pull request">
      <div class="stack narrow">
        <h2>New pull request</h2>
        <nav class="line wrap" aria-label="Source">
          {Object.entries(SOURCES).map(([name, label]) => (
            <Tool href={`${href}?source=${name}`} current={name === source}>
              {label}
            </Tool>
          ))}
        </nav>
        {source === "fork" && fork && (
          <nav class="line wrap" aria-label="Fork">
            {[fork, ...forks.filter(({ uri }) => uri !== fork.uri)].map((each) => (
              <Tool
                href={withQuery(href, { source, fork: each.uri })}
                icon={GitFork}
                current={each === fork}
              >
                {each.owner}/{each.name}
              </Tool>
            ))}
          </nav>
        )}
        {!from ? (
          <Empty icon={GitFork} title="You have no public fork of this repository">
            <a href={`${repo.href}/fork`}>Fork it</a> and push a branch, or send a patch.
          </Empty>
        ) : targets.length === 0 ? (
          <Empty icon={GitPullRequest} title="There is no branch to merge into">
            The repository is empty, or the knot {repo.knot} did not answer.
          </Empty>
        ) : (
          <Form action={href} hidden={from === repo ? {} : { fork: from.uri }} hasFiles>
            {source === "patch" ? (
              <PatchFields />
            ) : sources.length === 0 ? (
              <Notice>The fork is empty, or the knot {from.knot} did not answer.</Notice>
            ) : (
              <BranchField
                name="sourceBranch"
                label="Source branch"
                names={sources}
                chosen={asked.sourceBranch || sources[1]}
              />
            )}
            <BranchField
              name="targetBranch"
              label="Target branch"
              names={targets}
              chosen={asked.targetBranch}
            />
            <Field
              name="title"
              label="Title"
              hint="Leave it empty to use the first commit's message."
            />
            <Field
              name="body"
              label="Description"
              rows={6}
              hint="Markdown works. “Fixes #1” closes that issue on a merge into the default branch. A pull request is a public record in your PDS."
            />
            {source !== "patch" && (
              <Check name="stack" checked={false}>
                Open as a stack, with a pull for each Jujutsu change
              </Check>
            )}
            <Check name="draft" checked={false}>
              Open as a draft, which cannot be merged yet
            </Check>
            <Submit>Open pull request</Submit>
          </Form>
        )}
      </div>
    </RepoFrame>
  );
}

async function ownForks({ context, repo, viewer }: CodeRequest<PullContext>): Promise<RepoView[]> {
  const forks = await listRepos(context.db, {
    forkOf: repo.uri,
    ownerDid: viewer?.did,
    limit: MAX_FORKS,
    offset: 0,
  });
  return Promise.all(forks.map((fork) => viewOf(context, fork)));
}

function BranchField({
  names,
  chosen,
  ...field
}: {
  name: string;
  label: string;
  names: string[];
  chosen?: string;
}): VNode {
  const all = chosen && !names.includes(chosen) ? [chosen, ...names] : names;
  return <Field {...field} value={chosen} options={all.map((name) => [name, name])} />;
}

export function PatchFields(): VNode {
  return (
    <>
      <Field
        name="patch"
        label="Patch"
        rows={8}
        isCode
        hint="The output of git diff or git format-patch --stdout."
      />
      <Field name="file" label="Or a patch file" type="file" />
    </>
  );
}
