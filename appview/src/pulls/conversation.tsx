import { parseRecordUri } from "@skein/atproto/names";
import { isFinished } from "@skein/forge/ci/status";
import type { CommentInfo } from "@skein/forge/pulls/views";
import {
  CircleCheck,
  GitCommitHorizontal,
  MessageSquare,
  MessageSquareDashed,
} from "lucide-static";
import type { VNode } from "preact";
import type { Status } from "../ci/queries.ts";
import { StatusIcon } from "../ci/status.tsx";
import { PersonLink } from "../people/names.tsx";
import { useCan } from "../repos/rights.ts";
import { PostPanel, postAnchor } from "../threads/post.tsx";
import { Ago } from "../web/format.tsx";
import { Field, Form } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { useRequestState } from "../web/request-state.tsx";
import type { StateChange } from "./discussion.ts";
import { PULL_LOOKS, VERDICT_LOOKS } from "./looks.ts";
import { buildOf, type RoundOfPull } from "./page-data.ts";
import { PendingPanel, ReviewForm } from "./review-forms.tsx";
import { CommentText } from "./suggestion.tsx";

/** Everything that has happened, but for the threads that stand in the diff. */
export function Conversation({
  changes,
  inlined,
  ...page
}: RoundOfPull & { changes: StateChange[]; inlined: Set<string> }): VNode {
  const { repo, details, href } = page;
  const { pull, comments, reactions } = details;
  const rounds = pull.rounds.map((round) => {
    const status = buildOf({ details, round })?.status;
    // This line is not live, so it shows only what can no longer change by itself.
    const hasEnded = status !== undefined && isFinished({ status });
    const node = (
      <p class="event">
        <Icon svg={GitCommitHorizontal} /> <PersonLink person={pull.author} /> submitted{" "}
        <a href={`${href}/round/${round.number}`}>round {round.number}</a>{" "}
        <Ago time={round.createdAt} /> {hasEnded && <StatusIcon status={status as Status} />}
      </p>
    );
    return { at: round.createdAt, node };
  });
  const threads = comments
    .filter(({ replyTo }) => !replyTo)
    .map((first) => ({
      at: first.createdAt,
      node: inlined.has(first.uri) ? (
        <p class="event">
          <Icon svg={first.isResolved ? CircleCheck : MessageSquare} />{" "}
          <PersonLink person={first.author} /> commented on{" "}
          <a href={`#${postAnchor(first.uri)}`}>
            {first.line?.path}:{first.line?.number}
          </a>{" "}
          <Ago time={first.createdAt} />
        </p>
      ) : (
        <Thread {...page} first={first} isApart />
      ),
    }));
  const states = changes.map(({ state, author, createdAt }) => ({
    at: createdAt,
    node: (
      <p class="event">
        <Icon svg={PULL_LOOKS[state].icon} class={PULL_LOOKS[state].tone} />{" "}
        <PersonLink person={author} /> {PULL_LOOKS[state].verb} this <Ago time={createdAt} />
      </p>
    ),
  }));
  return (
    <div class="stack">
      <PostPanel repo={repo} post={pull} reactions={reactions} editAction={`${href}/edit`}>
        <Field name="title" label="Title" value={pull.title} required />
        <Field name="body" label="Description" value={pull.body} rows={8} />
      </PostPanel>
      {[...rounds, ...threads, ...states]
        .sort((a, b) => a.at.localeCompare(b.at))
        .map(({ node }) => node)}
      {page.review?.pending.map((comment) =>
        inlined.has(comment.key) ? (
          <p class="event">
            <Icon svg={MessageSquareDashed} /> Your comment on{" "}
            <a href={`#pending-${comment.key}`}>
              {comment.line.path}:{comment.line.number}
            </a>{" "}
            is pending
          </p>
        ) : (
          <PendingPanel {...page} comment={comment} isApart />
        ),
      )}
      <div id="reply">
        <ReviewForm {...page} />
      </div>
    </div>
  );
}

function keyOf({ uri }: CommentInfo): string {
  return parseRecordUri(uri)?.rkey ?? "";
}

/** `isApart` says that it does not stand under its line. */
export function Thread({
  first,
  isApart,
  ...page
}: RoundOfPull & { first: CommentInfo; isApart?: boolean }): VNode {
  const { viewer, flash } = useRequestState();
  const { details, href } = page;
  const { line, round, isResolved } = first;
  const action = `${href}/comment/${keyOf(first)}/reply`;
  const mayResolve = useCan()("comment.resolve", {
    authorDid: details.pull.author.did,
    commenterDid: first.author.did,
  });
  const posts = (
    <div class="stack tight pull-thread">
      {line && isApart && (
        <a class="meta" href={`${href}/round/${round}#${postAnchor(first.uri)}`}>
          On {line.path}:{line.number} in round {round}
        </a>
      )}
      <Comment {...page} comment={first} />
      <div class="stack tight pull-replies">
        {details.comments
          .filter(({ replyTo }) => replyTo === first.uri)
          .map((comment) => (
            <Comment {...page} comment={comment} />
          ))}
        {viewer && first.body && (
          <details open={flash?.action === action && flash.error !== undefined}>
            <summary class="meta">
              {mayResolve && !isResolved ? "Answer or resolve" : "Answer"}
            </summary>
            <Form
              action={action}
              hidden={{ round: String(round), replyTo: first.uri }}
              class="stack tight"
            >
              <Field name="body" label="Your answer" rows={3} />
              <div class="line wrap">
                <button class="button primary">Answer</button>
                {mayResolve && (
                  <button class="button" name="resolves" value={isResolved ? "no" : "yes"}>
                    {isResolved ? "Unresolve" : "Resolve"}
                  </button>
                )}
              </div>
            </Form>
          </details>
        )}
      </div>
    </div>
  );
  if (!isResolved) return posts;
  return (
    <details class="pull-resolved">
      <summary class="meta">
        <Icon svg={CircleCheck} class="good" /> Resolved: a comment by {first.author.name}
        {line && ` on ${line.path}:${line.number}`}
      </summary>
      {posts}
    </details>
  );
}

function Comment({ comment, ...page }: RoundOfPull & { comment: CommentInfo }): VNode {
  const { repo, details, href } = page;
  const { verdict, resolves, round, body, author, createdAt } = comment;
  const own = `${href}/comment/${keyOf(comment)}`;
  const look = verdict && VERDICT_LOOKS[verdict];
  const outcome = look
    ? `${look.verb} round ${round}`
    : resolves !== undefined && `${resolves ? "resolved" : "unresolved"} this`;
  return (
    <>
      {outcome && (
        <p class="event" id={body ? undefined : postAnchor(comment.uri)}>
          <Icon svg={look?.icon ?? CircleCheck} class={look?.tone} /> <PersonLink person={author} />{" "}
          {outcome} <Ago time={createdAt} />
        </p>
      )}
      {body && (
        <PostPanel
          repo={repo}
          post={comment}
          reactions={details.reactions}
          editAction={`${own}/edit`}
          deleteAction={`${own}/delete`}
          content={<CommentText {...page} comment={comment} uri={comment.uri} />}
        >
          <Field name="body" label="Your comment" value={body} rows={5} required />
        </PostPanel>
      )}
    </>
  );
}
