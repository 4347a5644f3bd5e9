import { Binary, Layers } from "lucide-static";
import type { VNode } from "preact";
import { commitHref, placeHref } from "../../hrefs.ts";
import type { AnswerTo } from "../../repos/knot-answers.ts";
import { Ago } from "../../web/format.tsx";
import { Icon } from "../../web/icon.tsx";
import { Empty } from "../../web/panels.tsx";
import {
  CodeCell,
  FileTools,
  LineHistoryForm,
  LineNumber,
  SourceCut,
  sourceOf,
  type Source,
} from "../files/lines.tsx";
import { PlaceFrame } from "../place/frame.tsx";
import type { Reply, CodeRequest, CodePlace } from "../request.tsx";

export async function blamePage(request: CodeRequest): Promise<Reply> {
  const { knot, ref, path } = request;
  const blame = await knot.read("dev.skein.repo.blame", { ref, path });
  // By id, so that a push in between cannot put the lines out of step.
  const blob = await knot.read("sh.tangled.repo.blob", { ref: blame.commit, path });
  const source = await sourceOf(
    request,
    blob.isBinary || blob.lfs ? { ...blob, content: "" } : blob,
  );

  return <BlamePage place={request} blame={blame} source={source} />;
}

interface BlamePageProps {
  place: CodePlace;
  blame: AnswerTo<"dev.skein.repo.blame">;
  source: Source;
}

function BlamePage({ place, blame, source }: BlamePageProps): VNode {
  const { repo } = place;
  const commits = new Map(blame.commits.map((commit) => [commit.id, commit]));

  let nextLine = 1;
  const groups = blame.hunks.map(({ commit: id, count, sourceStart, previous }) => {
    const start = nextLine;
    nextLine += count;
    const lines = source.lines.slice(start - 1, nextLine - 1);
    const commit = commits.get(id);
    if (!commit || lines.length === 0) return null;
    const before =
      previous && placeHref("blame", { repo, ref: previous.commit, path: previous.path });
    return (
      <section class="blame-group">
        <div class="blame-commit">
          <a
            class="clip plain-link"
            href={commitHref(repo, id)}
            title={`${commit.subject}\n${commit.author}`}
          >
            {commit.subject}
          </a>
          <span class="meta clip">{commit.author}</span>
          <span class="meta">
            <Ago time={commit.when} />
          </span>
        </div>
        <table class="code wrapped">
          {lines.map((html, index) => (
            <tr id={`L${start + index}`}>
              <td class="climb">
                {before && (
                  <a
                    href={`${before}#L${sourceStart + index}`}
                    title={`Blame before the change to line ${start + index}`}
                  />
                )}
              </td>
              <LineNumber number={start + index} />
              <CodeCell html={html} />
            </tr>
          ))}
        </table>
      </section>
    );
  });

  return (
    <PlaceFrame
      place={place}
      page="blame"
      title="Blame"
      scripts={["lines"]}
      tools={<FileTools place={place} current="blame" />}
    >
      {source.lines.length === 0 ? (
        <Empty icon={Binary} title="This file has no lines to blame">
          Its history shows who changed it.
        </Empty>
      ) : (
        <>
          <div class="panel">
            <p class="blame-help meta">
              <Icon svg={Layers} /> The arrow beside a line goes to the blame just before that
              change.
            </p>
            {groups}
            <SourceCut place={place} source={source} />
          </div>
          <LineHistoryForm place={place} max={source.lines.length} />
        </>
      )}
    </PlaceFrame>
  );
}
