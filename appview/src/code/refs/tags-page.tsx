import { FileArchive, FolderTree, Package, Rss, Tag as TagIcon } from "lucide-static";
import type { ComponentChildren, VNode } from "preact";
import { commitHref, fullTagName, refHref, segment, tagHref } from "../../hrefs.ts";
import type { Tag } from "../../repos/knot-answers.ts";
import type { RepoView } from "../../repos/lookup.ts";
import { useCan } from "../../repos/rights.ts";
import type { Feed } from "../../web/feed.ts";
import { Ago, formatBytes } from "../../web/format.tsx";
import { Field, Form, PostButton, Submit } from "../../web/forms.tsx";
import { Icon } from "../../web/icon.tsx";
import { Markdown } from "../../web/markdown.tsx";
import { PageLinks } from "../../web/paging.tsx";
import { Empty } from "../../web/panels.tsx";
import { useRequestState } from "../../web/request-state.tsx";
import { obstacleToArtifacts } from "../artifacts/actions.ts";
import { type Artifact, listArtifacts } from "../artifacts/store.ts";
import { shortRef, Tool } from "../parts.tsx";
import { pageParams, type Reply, type CodeRequest } from "../request.tsx";
import { RefsFrame } from "./refs-frame.tsx";

const PAGE_SIZE = 30;

interface TagWithFiles {
  tag: Tag;
  artifacts: Artifact[];
}

export async function tagsPage(request: CodeRequest): Promise<Reply> {
  const { context, knot, repo, page } = request;
  const { limit, cursor } = pageParams(request, PAGE_SIZE);
  const { tags } = await knot.read("sh.tangled.repo.tags", { limit: limit + 1, cursor });
  const artifactsOf = await listArtifacts(context.db, repo, tags);
  const releases = tags.slice(0, limit).map((tag) => ({ tag, artifacts: artifactsOf(tag) }));
  const hasMore = tags.length > limit;
  return <TagsPage {...{ repo, releases, page, hasMore }} />;
}

interface TagsPageProps {
  repo: RepoView;
  releases: TagWithFiles[];
  page: number;
  hasMore: boolean;
}

function TagsPage({ repo, releases, page, hasMore }: TagsPageProps): VNode {
  const feed = !repo.isPrivate && (
    <Tool href={`${repo.href}/tags.atom`} icon={Rss}>
      Feed
    </Tool>
  );
  return (
    <RefsFrame repo={repo} current="Tags" tools={feed}>
      {releases.length === 0 && (
        <Empty
          icon={TagIcon}
          title="No tags here"
          code={'git tag -a v1.0 -m "The first release"\ngit push origin v1.0'}
        >
          A tag with a message is a release, and can have files attached.
        </Empty>
      )}
      {releases.map((release) => (
        <Release repo={repo} {...release} />
      ))}
      <PageLinks page={page} hasMore={hasMore} />
    </RefsFrame>
  );
}

export async function tagPage(request: CodeRequest): Promise<Reply> {
  const { context, knot, repo, ref } = request;
  const { tag } = await knot.read("sh.tangled.repo.tag", { tag: ref });
  const artifacts = (await listArtifacts(context.db, repo, [tag]))(tag);

  return <TagPage repo={repo} tag={tag} artifacts={artifacts} />;
}

interface TagPageProps {
  repo: RepoView;
  tag: Tag;
  artifacts: Artifact[];
}

function TagPage({ repo, tag, artifacts }: TagPageProps): VNode {
  const mayAttach = useCan()("artifact.attach");
  const obstacle = obstacleToArtifacts(repo, tag);
  return (
    <RefsFrame repo={repo} current="Tags" title={tag.name}>
      <Release repo={repo} tag={tag} artifacts={artifacts} />
      {mayAttach && obstacle && <p class="meta">{obstacle}</p>}
      {mayAttach && !obstacle && (
        <Form action={`${tagHref(repo, tag.name)}/upload`} class="panel padded stack" hasFiles>
          <Field
            name="artifact"
            type="file"
            label="Attach a file"
            hint="Up to 50 MiB, if your PDS takes that much. It is kept there, in public."
            required
          />
          <Submit>Upload</Submit>
        </Form>
      )}
    </RefsFrame>
  );
}

function Release({ repo, tag, artifacts }: TagWithFiles & { repo: RepoView }): VNode {
  const { viewer } = useRequestState();
  const { name, tag: annotation } = tag;
  const commit = annotation?.Target ?? tag.hash;
  const when = annotation?.Tagger.When ?? tag.when;
  const ref = fullTagName(name);
  const href = tagHref(repo, name);
  return (
    <section class="panel release">
      <header class="code-bar">
        <Icon svg={TagIcon} class="quiet" />
        <h2>
          <a class="title" href={href}>
            {name}
          </a>
        </h2>
        <span class="meta clip">
          <a href={commitHref(repo, commit)}>
            <code>{shortRef(commit)}</code>
          </a>
          {annotation && ` · ${annotation.Tagger.Name}`}
          {when && (
            <>
              {" "}
              · <Ago time={when} />
            </>
          )}
        </span>
        <div class="code-tools">
          <Tool href={refHref("tree", repo, ref)} icon={FolderTree}>
            Files
          </Tool>
          <ArchiveLinks repo={repo} name={ref} />
        </div>
      </header>
      {annotation && tag.message.trim() && <Markdown text={tag.message} base={{ repo, ref }} />}
      {artifacts.length > 0 && (
        <ul class="rows" aria-label="Attached files">
          {artifacts.map((artifact) => (
            <li>
              <Icon svg={Package} class="quiet" />
              <a class="grow clip" href={`${href}/download/${segment(artifact.name)}`}>
                {artifact.name}
              </a>
              <span class="meta">{formatBytes(artifact.size)}</span>
              {artifact.did === viewer?.did && (
                <PostButton
                  action={`${href}/remove`}
                  hidden={{ rkey: artifact.rkey }}
                  tone="small danger"
                  label={`Remove ${artifact.name}`}
                >
                  Remove
                </PostButton>
              )}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

export function ArchiveLinks({ repo, name }: { repo: RepoView; name: string }): ComponentChildren {
  return ["tar.gz", "zip"].map((format) => (
    <Tool href={refHref("archive", repo, `${name}.${format}`)} icon={FileArchive}>
      {format}
    </Tool>
  ));
}

export async function tagFeed({ knot, repo }: CodeRequest): Promise<Feed> {
  const { tags } = await knot.read("sh.tangled.repo.tags", { limit: PAGE_SIZE });
  return {
    title: `Tags in ${repo.owner}/${repo.name}`,
    href: `${repo.href}/tags`,
    entries: tags.map(({ name, hash, message, when, tag }) => ({
      id: `urn:git:${hash}:${segment(name)}`,
      title: name,
      href: tagHref(repo, name),
      updated: tag?.Tagger.When ?? when ?? "",
      author: tag?.Tagger.Name ?? repo.owner,
      text: message,
    })),
  };
}
