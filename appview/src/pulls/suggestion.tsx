import { suggestedLine, suggestionFault } from "@skein/forge/pulls/apply-suggestion";
import { readSuggestion } from "@skein/forge/pulls/suggestion";
import type { CommentInfo } from "@skein/forge/pulls/views";
import type { VNode } from "preact";
import type { DiffLine } from "../code/commits/diff-rows.ts";
import { markWords } from "../code/commits/diff-words.ts";
import { CodeCell } from "../code/files/lines.tsx";
import { escapeHtml } from "../highlight/highlighter.ts";
import { useCan } from "../repos/rights.ts";
import { PostButton } from "../web/forms.tsx";
import { Markdown } from "../web/markdown.tsx";
import type { RoundOfPull } from "./page-data.ts";
import { digestOf } from "./viewed.tsx";

/** A longer suggestion is shown as one piece of text, so that a comment cannot make a huge table. */
const MAX_ROWS = 100;

interface Props extends RoundOfPull {
  comment: Pick<CommentInfo, "body" | "line" | "round" | "replyTo" | "isResolved">;
  /** The record that the pull's author may apply. A pending comment has none. */
  uri?: string;
}

/** A comment's text, with its suggestion as a small diff. */
export function CommentText({ repo, details, href, review, comment, uri }: Props): VNode {
  const { pull } = details;
  const mayApply = useCan()("pull.resubmit", { authorDid: pull.author.did });
  const suggestion = readSuggestion(comment.body);
  const line = suggestion && suggestedLine(details, comment);
  if (!suggestion || !line) return <Markdown text={comment.body} base={{ repo }} />;

  const { above, lines, below } = suggestion;
  const rowOf = (kind: DiffLine["kind"], text: string): DiffLine => ({
    kind,
    text,
    html: escapeHtml(text),
    isBare: false,
  });
  const old = review?.quote(line);
  const rows = [
    ...(old === undefined ? [] : [rowOf("deleted", old)]),
    ...(lines.length > MAX_ROWS ? [lines.join("\n")] : lines).map((text) => rowOf("added", text)),
  ];
  if (review) markWords(rows, review.wordBudget);
  const hasCommits = details.builds.some(({ round, kept }) => round === line.round && kept.head);
  const fault =
    suggestionFault(pull) ?? (hasCommits ? undefined : "The knot gave no commits to apply it to.");
  return (
    <>
      {above.trim() && <Markdown text={above} base={{ repo }} />}
      <div class="panel suggestion">
        <div class="line wrap">
          <span class="meta grow">
            {lines.length > 0 ? "Suggested change to" : "Suggested deletion of"} line {line.number}
          </span>
          {uri && mayApply && !fault && !comment.isResolved && (
            <PostButton
              action={`${href}/suggestion`}
              hidden={{ comment: uri, digest: digestOf(line, lines) }}
              tone="small"
            >
              Apply suggestion
            </PostButton>
          )}
          {uri && mayApply && pull.state === "open" && fault && <span class="meta">{fault}</span>}
        </div>
        <table class="code diff">
          {rows.map(({ kind, html }) => (
            <tr>
              <CodeCell html={html} class={kind} />
            </tr>
          ))}
        </table>
      </div>
      {below.trim() && <Markdown text={below} base={{ repo }} />}
    </>
  );
}
