// The forms with which a review is written, kept and sent.
import { randomUUID } from "node:crypto";
import { suggestionBlock } from "@skein/forge/pulls/suggestion";
import type { VNode } from "preact";
import { counted } from "../code/parts.tsx";
import { useCan } from "../repos/rights.ts";
import { Field, Form, PostButton, Submit } from "../web/forms.tsx";
import { useRequestState } from "../web/request-state.tsx";
import { lineKey } from "./actions.ts";
import type { RoundOfPull } from "./page-data.ts";
import type { PendingComment } from "./pending.ts";
import { CommentText } from "./suggestion.tsx";

interface LineFormProps extends RoundOfPull {
  line: PendingComment["line"];
  /** The line's text, if the form is to begin with a suggestion. */
  suggested?: string;
  /** The address of the same form with a suggestion in it. */
  suggestHref?: string;
  cancelHref: string;
}

export function LineCommentForm(props: LineFormProps): VNode {
  const { href, round, line, suggested, suggestHref, cancelHref } = props;
  return (
    <div id="line-comment">
      <Form
        action={`${href}/pending`}
        hidden={{ round: String(round.number), line: lineKey(line), form: randomUUID() }}
      >
        <Field
          name="body"
          label={`Comment on line ${line.number}`}
          value={suggested === undefined ? "" : suggestionBlock(suggested)}
          rows={suggested === undefined ? 3 : 5}
          isCode={suggested !== undefined}
          hint={suggestHref && <a href={suggestHref}>Start from a suggested change</a>}
          required
        />
        <div class="line wrap">
          <button class="button primary">Add to review</button>
          <button class="button" name="now" value="yes">
            Add comment
          </button>
          <a class="button" href={cancelHref}>
            Cancel
          </a>
        </div>
      </Form>
    </div>
  );
}

/** `isApart` says that it does not stand under its line. */
export function PendingPanel({
  comment,
  isApart,
  ...page
}: RoundOfPull & { comment: PendingComment; isApart?: boolean }): VNode {
  const { flash } = useRequestState();
  const { key, line, round, body } = comment;
  const own = `${page.href}/pending/${key}`;
  return (
    <section class="panel post pending" id={`pending-${key}`}>
      <header class="line wrap">
        <strong>Pending</strong>
        <span class="meta grow pull-ends">
          {isApart && `On ${line.path}:${line.number} in round ${round}. `}
          Only you see it until you <a href="#reply">send your review</a>.
        </span>
        <PostButton action={`${own}/discard`} tone="small danger">
          Discard
        </PostButton>
      </header>
      <CommentText {...page} comment={comment} />
      <details class="editor" open={flash?.action === `${own}/edit` && flash.error !== undefined}>
        <summary class="meta">Edit</summary>
        <Form action={`${own}/edit`}>
          <Field name="body" label="Your pending comment" value={body} rows={5} required />
          <Submit>Save</Submit>
        </Form>
      </details>
    </section>
  );
}

/** It sends the pending comments that its page shows, and no later ones. */
export function ReviewForm({ details: { pull }, round, href, review }: RoundOfPull): VNode {
  const { viewer } = useRequestState();
  const can = useCan();
  if (!viewer)
    return (
      <a class="button" href={`/login?next=${encodeURIComponent(href)}`}>
        Sign in to review
      </a>
    );
  const subject = { authorDid: pull.author.did };
  const isOpen = pull.state === "open";
  const keys = (review?.pending ?? []).map(({ key }) => key);
  const hasPending = keys.length > 0;
  return (
    <Form
      action={`${href}/review`}
      hidden={{ round: String(round.number), pending: keys.join(" "), form: randomUUID() }}
    >
      <Field
        name="body"
        label={`Comment on round ${round.number}`}
        rows={4}
        hint={hasPending && `This also sends your ${counted(keys.length, "pending comment")}.`}
      />
      <div class="line wrap">
        <button class="button primary">{hasPending ? "Send review" : "Comment"}</button>
        {isOpen && can("pull.review", subject) && (
          <>
            <button class="button" name="verdict" value="approve">
              Approve
            </button>
            <button class="button" name="verdict" value="requestChanges">
              Request changes
            </button>
          </>
        )}
        {pull.state !== "merged" && can("thread.setState", subject) && (
          <button class="button" name="state" value={isOpen ? "closed" : "open"}>
            {isOpen ? "Close pull" : "Reopen pull"}
          </button>
        )}
      </div>
    </Form>
  );
}
