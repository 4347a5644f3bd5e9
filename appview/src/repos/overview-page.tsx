import {
  BookOpen,
  Download,
  File,
  FileSymlink,
  Folder,
  FolderGit2,
  GitCommitHorizontal,
  Upload,
} from "lucide-static";
import type { VNode } from "preact";
import { pipelineHref, type PipelineView } from "../pipelines/queries.ts";
import { StatusIcon } from "../pipelines/status.tsx";
import { Ago, formatBytes } from "../web/format.tsx";
import { Icon } from "../web/icon.tsx";
import { Markdown } from "../web/markdown.tsx";
import { Empty, Notice, Panel } from "../web/panels.tsx";
import { RepoFrame } from "./frame.tsx";
import type { Log, Overview, Tree } from "./knot.ts";
import type { RepoView } from "./lookup.ts";

const MAX_LISTED_FILES = 1000;
/** By the type bits of a git mode. */
const ENTRY_ICONS = new Map([
  [0o04, Folder],
  [0o12, FileSymlink],
  [0o16, FolderGit2],
]);

interface Props {
  repo: RepoView;
  overview: Overview;
  pipelines: PipelineView[];
}

export function OverviewPage({ repo, overview, pipelines }: Props): VNode {
  const { tree, log, sshUrl, httpUrl } = overview;
  return (
    <RepoFrame repo={repo} tab="Overview">
      <div class="columns">
        <div class="stack">
          {tree.state === "ok" && <Files tree={tree.value} />}
          {tree.state === "ok" && <Readme tree={tree.value} />}
          {tree.state === "failed" && <Notice>{tree.reason}</Notice>}
          {tree.state === "empty" && (
            <Empty
              icon={Upload}
              title="Nothing has been pushed yet"
              code={`git remote add origin ${sshUrl}\ngit push -u origin HEAD`}
            >
              Run this in a folder that has commits.
            </Empty>
          )}
        </div>
        <div class="stack">
          {log.state === "ok" && <Commits repo={repo} log={log.value} pipelines={pipelines} />}
          {log.state === "failed" && tree.state !== "failed" && <Notice>{log.reason}</Notice>}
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
            </dl>
          </Panel>
        </div>
      </div>
    </RepoFrame>
  );
}

function Files({ tree }: { tree: Tree }): VNode {
  const entries = (tree.files ?? [])
    .map((file) => ({ ...file, icon: ENTRY_ICONS.get(parseInt(file.mode, 8) >> 12) ?? File }))
    .sort((a, b) => Number(b.icon === Folder) - Number(a.icon === Folder));
  return (
    <Panel
      icon={Folder}
      title="Files"
      aside={
        entries.length > MAX_LISTED_FILES && `the first ${MAX_LISTED_FILES} of ${entries.length}`
      }
    >
      <ul class="rows files">
        {entries.slice(0, MAX_LISTED_FILES).map(({ name, size, icon }) => (
          <li>
            <Icon svg={icon} class={icon === Folder ? "accent" : "quiet"} />
            <span class="grow clip">{name}</span>
            {icon === File && <span class="meta">{formatBytes(size)}</span>}
          </li>
        ))}
      </ul>
    </Panel>
  );
}

function Readme({ tree: { readme } }: { tree: Tree }): VNode {
  if (!readme?.filename) return <p class="meta">Add a README.md to say what this repository is.</p>;
  return (
    <Panel icon={BookOpen} title={readme.filename}>
      {/\.(md|markdown)$/i.test(readme.filename) ? (
        <Markdown text={readme.contents} />
      ) : (
        <pre class="plain">{readme.contents}</pre>
      )}
    </Panel>
  );
}

function Commits({
  repo,
  log,
  pipelines,
}: {
  repo: RepoView;
  log: Log;
  pipelines: PipelineView[];
}): VNode {
  return (
    <Panel
      icon={GitCommitHorizontal}
      title="Latest commits"
      aside={`${log.total.toLocaleString("en")} in all`}
    >
      <ul class="rows">
        {log.commits?.map(({ this: sha, message, author }) => {
          const pipeline = pipelines.find((each) => each.sha === sha);
          return (
            <li>
              <div class="grow">
                <div class="clip">{message.split("\n", 1)[0]}</div>
                <div class="meta clip">
                  <code>{sha.slice(0, 7)}</code> · {author.Name} · <Ago time={author.When} />
                </div>
              </div>
              {pipeline && (
                <a href={pipelineHref(repo, pipeline)}>
                  <StatusIcon status={pipeline.status} />
                </a>
              )}
            </li>
          );
        })}
      </ul>
    </Panel>
  );
}
