import { FolderTree, GitCommitHorizontal, Rss } from "lucide-static";
import type { VNode } from "preact";
import {
  FollowStatuses,
  type ListedStatus,
  loadListedStatuses,
  StatusLink,
} from "../../evidence/commit-statuses.tsx";
import { EvidenceReader } from "../../evidence/spindle.ts";
import { commitHref, placeHref, refHref, withQuery } from "../../hrefs.ts";
import type { Commit } from "../../repos/knot-answers.ts";
import type { Feed } from "../../web/feed.ts";
import { Icon } from "../../web/icon.tsx";
import { PageLinks } from "../../web/paging.tsx";
import { Empty, Panel } from "../../web/panels.tsx";
import { CommitLines, counted, shortRef, Tool } from "../parts.tsx";
import { PlaceFrame } from "../place/frame.tsx";
import { pageParams, type Reply, type CodeRequest, type CodePlace } from "../request.tsx";
import { CommitBadges, factsOf, type CommitFacts } from "./badges.tsx";

const PAGE_SIZE = 50;

export async function logPage(request: CodeRequest): Promise<Reply> {
  const { knot, repo, ref, path, page } = request;
  if (!ref) return { redirect: refHref("commits", repo, await knot.defaultBranch()) };
  const { commits, total } = await knot.read("sh.tangled.repo.log", {
    ref,
    path,
    ...pageParams(request, PAGE_SIZE),
  });
  const [facts, statuses] = await Promise.all([
    factsOf(request, commits),
    loadListedStatuses(
      new EvidenceReader(request.context, repo, request.viewer),
      commits.map(({ id }) => id),
    ),
  ]);

  return <LogPage place={request} {...{ page, commits, total, facts, statuses }} />;
}

interface LogPageProps {
  place: CodePlace;
  page: number;
  commits: Commit[];
  total: number;
  facts: Map<string, CommitFacts>;
  statuses: Map<string, ListedStatus>;
}

function LogPage({ place, page, commits, total, facts, statuses }: LogPageProps): VNode {
  const { repo, ref, path } = place;
  const tools = (
    <>
      <Tool href={placeHref("tree", place)} icon={FolderTree}>
        Files
      </Tool>
      {!repo.isPrivate && (
        <Tool href={withQuery(`${repo.href}/commits.atom`, { ref })} icon={Rss}>
          Feed
        </Tool>
      )}
    </>
  );
  return (
    <PlaceFrame place={place} page="commits" title="Commits" tools={tools}>
      {commits.length === 0 ? (
        <Empty icon={GitCommitHorizontal} title="No commits here">
          {total > 0
            ? "The history ends on an earlier page."
            : `Nothing in ${shortRef(ref)} ever changed ${path}.`}
        </Empty>
      ) : (
        <Panel icon={GitCommitHorizontal} title={counted(total, "commit")}>
          <ul class="rows">
            {commits.map((commit) => (
              <li>
                <CommitLines repo={repo} commit={commit} />
                <CommitBadges
                  place={place}
                  facts={{ signature: facts.get(commit.id)?.signature }}
                />
                <StatusLink repo={repo} listed={statuses.get(commit.id)} />
                <a
                  class="tool"
                  title="Files at this commit"
                  href={refHref("tree", repo, commit.id)}
                >
                  <Icon svg={FolderTree} />
                </a>
              </li>
            ))}
          </ul>
        </Panel>
      )}
      <FollowStatuses repo={repo} commits={[...statuses.keys()]} />
      <PageLinks page={page} hasMore={page * PAGE_SIZE < total} />
    </PlaceFrame>
  );
}

export async function commitFeed({ knot, repo, ref: given }: CodeRequest): Promise<Feed> {
  const ref = given || (await knot.defaultBranch());
  const { commits } = await knot.read("sh.tangled.repo.log", { ref, limit: 30 });
  return {
    title: `Commits to ${ref} in ${repo.owner}/${repo.name}`,
    href: refHref("commits", repo, ref),
    entries: commits.map(({ id, subject, message, author, committer }) => ({
      id: `urn:git:${id}`,
      title: subject,
      href: commitHref(repo, id),
      updated: committer.When,
      author,
      text: message,
    })),
  };
}
