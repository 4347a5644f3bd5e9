import { File, History } from "lucide-static";
import type { VNode } from "preact";
import { newBudget } from "../../highlight/highlighter.ts";
import { commitHref, placeHref } from "../../hrefs.ts";
import type { AnswerTo, CommitSummary } from "../../repos/knot-answers.ts";
import { Icon } from "../../web/icon.tsx";
import { PageError } from "../../web/page-error.ts";
import { PageLinks } from "../../web/paging.tsx";
import { Panel } from "../../web/panels.tsx";
import { filePanels } from "../commits/diff-view.tsx";
import { FileTools, LineHistoryForm } from "../files/lines.tsx";
import { CommitLines } from "../parts.tsx";
import { PlaceFrame } from "../place/frame.tsx";
import { pageParams, type Reply, type CodeRequest, type CodePlace } from "../request.tsx";

const VERBS = new Map([
  ["A", "added"],
  ["D", "deleted"],
  ["R", "renamed from"],
  ["C", "copied from"],
]);

/** A file's history, or with `?start=` and `?end=` that of some of its lines. */
export async function historyPage(request: CodeRequest): Promise<Reply> {
  const content = await (request.query("start") ? lineHistory(request) : fileHistory(request));

  return <HistoryPage place={request} content={content} />;
}

interface HistoryPageProps {
  place: CodePlace;
  content: VNode;
}

function HistoryPage({ place, content }: HistoryPageProps): VNode {
  return (
    <PlaceFrame
      place={place}
      page="history"
      title="History"
      tools={<FileTools place={place} current="history" />}
    >
      {content}
    </PlaceFrame>
  );
}

async function fileHistory(request: CodeRequest): Promise<VNode> {
  const { knot, ref, path, page } = request;
  const history = await knot.read("dev.skein.repo.fileHistory", {
    ref,
    path,
    ...pageParams(request, 50),
  });

  return <FileHistory place={request} page={page} history={history} />;
}

interface FileHistoryProps {
  place: CodePlace;
  page: number;
  history: AnswerTo<"dev.skein.repo.fileHistory">;
}

function FileHistory({ place, page, history }: FileHistoryProps): VNode {
  const { repo, path } = place;
  const { changes, renames, cursor } = history;
  return (
    <>
      {" "}
      {renames.length > 0 && (
        <nav class="trail" aria-label="Earlier names">
          <code>{path}</code>
          {renames.map(({ commit, oldPath, status }) => (
            <>
              <span class="quiet">{status === "C" ? " is a copy of " : " was "}</span>
              <a href={commitHref(repo, commit.id)}>
                <code>{oldPath}</code>
              </a>
            </>
          ))}
        </nav>
      )}
      <Panel icon={History} title="Changes to this file">
        <ul class="rows">
          {changes.map((change) => (
            <li>
              <CommitLines repo={repo} commit={change.commit}>
                {VERBS.has(change.status) &&
                  ` · ${VERBS.get(change.status)} ${change.oldPath ?? ""}`}
                {change.path !== path && ` · as ${change.path}`}
              </CommitLines>
              {change.status !== "D" && (
                <a
                  class="tool"
                  title="The file at this commit"
                  href={placeHref("blob", { repo, ref: change.commit.id, path: change.path })}
                >
                  <Icon svg={File} />
                </a>
              )}
            </li>
          ))}
        </ul>
      </Panel>
      <PageLinks page={page} hasMore={cursor !== undefined} />
    </>
  );
}

async function lineHistory(request: CodeRequest): Promise<VNode> {
  const { knot, repo, ref, path, page, query } = request;
  const typed = [query("start"), query("end") || query("start")];
  if (!typed.every((text) => /^[1-9]\d{0,8}$/.test(text))) {
    throw new PageError(400, "Not a range of lines", "Lines are whole numbers, from 1.");
  }
  const [start = 1, end = 1] = typed.map(Number).sort((a, b) => a - b);
  const { changes, cursor } = await knot.read("dev.skein.repo.lineHistory", {
    ref,
    path,
    start,
    end,
    ...pageParams(request, 20),
  });
  const budget = newBudget();
  const steps: LineHistoryProps["steps"] = [];
  for (const { commit, diff: files } of changes) {
    const diff = { files, head: commit.id, wholeHref: `${commitHref(repo, commit.id)}.diff` };
    steps.push({ commit, panels: await filePanels(request, diff, budget, commit.id.slice(0, 12)) });
  }
  const hasMore = cursor !== undefined;
  return <LineHistory place={request} {...{ start, end, steps, page, hasMore }} />;
}

interface LineHistoryProps {
  place: CodePlace;
  start: number;
  end: number;
  steps: { commit: CommitSummary; panels: VNode[] }[];
  page: number;
  hasMore: boolean;
}

function LineHistory({ place, start, end, steps, page, hasMore }: LineHistoryProps): VNode {
  return (
    <>
      <LineHistoryForm place={place} start={String(start)} end={String(end)} />
      {steps.map(({ commit, panels }) => (
        <div class="line-change">
          <CommitLines repo={place.repo} commit={commit} />
          {panels}
        </div>
      ))}
      <PageLinks page={page} hasMore={hasMore} />
    </>
  );
}
