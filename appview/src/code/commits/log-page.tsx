import { FolderTree, GitCommitHorizontal, Rss } from "lucide-static";
import { commitChecks } from "../../evidence/commit-marks.tsx";
import type { Feed } from "../../web/feed.ts";
import { Icon } from "../../web/icon.tsx";
import { Empty, Panel } from "../../web/panels.tsx";
import { commitHref, placeHref, refHref, withQuery } from "../../hrefs.ts";
import { CommitLines, counted, shortRef, Tool } from "../parts.tsx";
import { PageLinks } from "../../web/paging.tsx";
import { PlaceFrame } from "../place-frame.tsx";
import { pageParams, type Reply, type CodeRequest } from "../request.tsx";
import { CommitBadges, factsOf } from "./badges.tsx";

const PAGE_SIZE = 50;

export async function logPage(scene: CodeRequest): Promise<Reply> {
  const { knot, repo, ref, path, page } = scene;
  if (!ref) return { redirect: refHref("commits", repo, await knot.defaultBranch()) };
  const { commits, total } = await knot.read("sh.tangled.repo.log", {
    ref,
    path,
    ...pageParams(scene, PAGE_SIZE),
  });
  const [marks, checks] = await Promise.all([
    factsOf(scene, commits),
    commitChecks(
      scene.context,
      repo,
      commits.map(({ id }) => id),
      scene.viewer,
    ),
  ]);
  const tools = (
    <>
      <Tool href={placeHref("tree", scene)} icon={FolderTree}>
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
    <PlaceFrame scene={scene} page="commits" title="Commits" tools={tools}>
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
                  scene={scene}
                  marks={{ signature: marks.get(commit.id)?.signature }}
                />
                {checks.markOf(commit.id)}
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
      {checks.follow}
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
