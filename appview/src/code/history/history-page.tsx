import { File, History } from "lucide-static";
import type { VNode } from "preact";
import { Icon } from "../../web/icon.tsx";
import { PageError } from "../../web/page-error.ts";
import { Panel } from "../../web/panels.tsx";
import { filePanels } from "../commits/diff-view.tsx";
import { FileTools, LineHistoryForm } from "../files/source.tsx";
import { newBudget } from "../../highlight/highlighter.ts";
import { commitHref, placeHref } from "../../hrefs.ts";
import { CommitLines } from "../parts.tsx";
import { PageLinks } from "../../web/paging.tsx";
import { PlaceFrame } from "../place-frame.tsx";
import { pageParams, type Reply, type CodeRequest } from "../request.tsx";

const VERBS = new Map([
  ["A", "added"],
  ["D", "deleted"],
  ["R", "renamed from"],
  ["C", "copied from"],
]);

/** A file's history, or with `?start=` and `?end=` that of some of its lines. */
export async function historyPage(scene: CodeRequest): Promise<Reply> {
  const content = await (scene.query("start") ? lineHistory(scene) : fileHistory(scene));
  return (
    <PlaceFrame
      scene={scene}
      page="history"
      title="History"
      tools={<FileTools scene={scene} current="history" />}
    >
      {content}
    </PlaceFrame>
  );
}

async function fileHistory(scene: CodeRequest): Promise<VNode> {
  const { knot, repo, ref, path, page } = scene;
  const { changes, renames, cursor } = await knot.read("dev.skein.repo.fileHistory", {
    ref,
    path,
    ...pageParams(scene, 50),
  });
  return (
    <>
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

async function lineHistory(scene: CodeRequest): Promise<VNode> {
  const { knot, repo, ref, path, page, query } = scene;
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
    ...pageParams(scene, 20),
  });
  const budget = newBudget();
  const sections: VNode[] = [];
  for (const { commit, diff: files } of changes) {
    const diff = { files, head: commit.id, wholeHref: `${commitHref(repo, commit.id)}.diff` };
    sections.push(
      <div class="line-change">
        <CommitLines repo={repo} commit={commit} />
        {await filePanels(scene, diff, budget, commit.id.slice(0, 12))}
      </div>,
    );
  }
  return (
    <>
      <LineHistoryForm scene={scene} start={String(start)} end={String(end)} />
      {sections}
      <PageLinks page={page} hasMore={cursor !== undefined} />
    </>
  );
}
