import { posix } from "node:path";
import { BookOpen, CornerLeftUp, File, FileSymlink, Folder, FolderGit2 } from "lucide-static";
import type { VNode } from "preact";
import { childOf, commitHref, placeHref, refHref, withQuery, type Place } from "../../hrefs.ts";
import { highlightFences } from "../../markdown/render.ts";
import type { Tree } from "../../repos/knot-answers.ts";
import { Ago } from "../../web/format.tsx";
import { Icon } from "../../web/icon.tsx";
import { Markdown } from "../../web/markdown.tsx";
import { Panel } from "../../web/panels.tsx";
import { CommitLines } from "../parts.tsx";
import type { CodeRequest, CodePlace } from "../request.tsx";

const MAX_LISTED_FILES = 1000;
const FILE = { icon: File, name: "File" };
const FOLDER = { icon: Folder, name: "Folder" };
/** The kind of entry that the type bits of a git mode stand for. */
const KINDS = new Map([
  [0o04, FOLDER],
  [0o12, { icon: FileSymlink, name: "Symbolic link" }],
  [0o16, { icon: FolderGit2, name: "Submodule" }],
]);
const byName = new Intl.Collator("en", { numeric: true });

export function isMarkdown(path: string): boolean {
  return /\.(md|markdown)$/i.test(path);
}

export function Listing({
  place,
  tree,
  showsLast,
}: {
  place: CodePlace;
  tree: Tree;
  showsLast?: boolean;
}): VNode {
  const { repo, ref, path } = place;
  const entries = tree.files
    .map((file) => ({ ...file, kind: KINDS.get(parseInt(file.mode, 8) >> 12) ?? FILE }))
    .sort(
      (a, b) =>
        Number(b.kind === FOLDER) - Number(a.kind === FOLDER) || byName.compare(a.name, b.name),
    );
  return (
    <section class="panel" aria-label="Files">
      {showsLast && tree.lastCommit && (
        <header class="line">
          <CommitLines repo={repo} commit={tree.lastCommit} />
        </header>
      )}
      <ul class="rows files">
        {path && (
          <li>
            <Icon svg={CornerLeftUp} class="quiet" />
            <a
              class="grow plain-link"
              aria-label="Parent folder"
              href={placeHref("tree", { ...place, path: posix.dirname(`/${path}`) })}
            >
              ..
            </a>
          </li>
        )}
        {entries.slice(0, MAX_LISTED_FILES).map(({ name, kind, last_commit: last }) => (
          <li>
            <span title={kind.name}>
              <Icon svg={kind.icon} class={kind === FOLDER ? "accent" : "quiet"} />
            </span>
            <a
              class="entry-name clip plain-link"
              href={placeHref(kind === FOLDER ? "tree" : "blob", childOf(place, name))}
            >
              {name}
            </a>
            {last && (
              <a class="entry-commit clip" href={commitHref(repo, last.id)}>
                {last.subject}
              </a>
            )}
            {last && (
              <span class="entry-time meta">
                <Ago time={last.when} />
              </span>
            )}
          </li>
        ))}
      </ul>
      {entries.length > MAX_LISTED_FILES && (
        <p class="cut">
          These are the first {MAX_LISTED_FILES.toLocaleString("en")} of{" "}
          {entries.length.toLocaleString("en")} entries.{" "}
          <a href={withQuery(refHref("find", repo, ref), { q: path && `${path}/` })}>
            Find a file by its name
          </a>
        </p>
      )}
    </section>
  );
}

export async function markdownFile(
  { context, repo, ref, path }: CodeRequest,
  text: string,
): Promise<VNode> {
  // Left as it is, front matter would read as a rule and a heading.
  const shown = text.replace(/^---\r?\n(\w[\w-]*:[^]*?\n)---\r?\n/, "````yaml\n$1````\n");
  const fences = await highlightFences(context.highlighter, shown);
  return <Markdown text={shown} base={{ repo, ref, path }} fences={fences} />;
}

export async function readmePanel(
  request: CodeRequest,
  { readme }: Tree,
): Promise<VNode | undefined> {
  if (!readme?.filename) return undefined;
  const file = childOf(request, readme.filename);
  const rendered = isMarkdown(file.path) ? await markdownFile(file, readme.contents) : undefined;

  return <Readme file={file} readme={readme} rendered={rendered} />;
}

interface ReadmeProps {
  file: Place;
  readme: NonNullable<Tree["readme"]>;
  rendered: VNode | undefined;
}

function Readme({ file, readme, rendered }: ReadmeProps): VNode {
  return (
    <Panel icon={BookOpen} title={readme.filename}>
      {rendered ?? <pre class="plain">{readme.contents}</pre>}
      {readme.cut && (
        <p class="cut">
          The file goes on. <a href={placeHref("raw", file)}>See all of it</a>
        </p>
      )}
    </Panel>
  );
}
