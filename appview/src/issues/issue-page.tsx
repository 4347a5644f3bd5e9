import { CircleCheck, CircleDot } from "lucide-static";
import type { VNode } from "preact";
import { PersonLink } from "../people/names.tsx";
import { RepoFrame } from "../repos/frame.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { useCan } from "../repos/rights.ts";
import { PostPanel } from "../threads/post.tsx";
import { TriagePanel } from "../threads/triage-panel.tsx";
import type { TriageChoices } from "../threads/triage.ts";
import { Ago } from "../web/format.tsx";
import { Field, Form, Submit } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { useRequestState } from "../web/request-state.tsx";
import { type FixingPull, FixingPulls } from "./fixing-pulls.tsx";
import type { IssueView } from "./queries.ts";
import type { Thread } from "./thread.ts";

export const STATE_LOOKS = {
  open: { label: "Open", icon: CircleDot, tone: "good" },
  closed: { label: "Closed", icon: CircleCheck, tone: "accent" },
};

interface Props extends TriageChoices {
  repo: RepoView;
  issue: IssueView;
  thread: Thread;
  fixingPulls?: FixingPull[];
}

export function IssuePage(props: Props): VNode {
  const { repo, issue, thread } = props;
  const href = `${repo.href}/issues/${issue.number}`;
  const { label, icon, tone } = STATE_LOOKS[issue.state];
  const shownCount = thread.entries.filter((entry) => "body" in entry).length;
  return (
    <RepoFrame repo={repo} tab="Issues" title={`${issue.title} #${issue.number}`}>
      <div class="line summary issue-head">
        <h2 class="grow">
          {issue.title} <span class="quiet">#{issue.number}</span>
        </h2>
        <span class={`badge line fixed ${tone}`}>
          <Icon svg={icon} /> {label}
        </span>
      </div>
      <div class="columns">
        <div class="stack">
          <PostPanel
            repo={repo}
            post={issue}
            reactions={thread.reactions}
            editAction={`${href}/edit`}
          >
            <Field name="title" label="Title" value={issue.title} required />
            <Field name="body" label="Description" value={issue.body} rows={8} />
          </PostPanel>
          {shownCount < issue.commentCount && (
            <p class="event">Only the last {shownCount.toLocaleString("en")} comments are shown.</p>
          )}
          {thread.entries.map((entry) =>
            "state" in entry ? (
              <p class="event">
                <Icon svg={STATE_LOOKS[entry.state].icon} class={STATE_LOOKS[entry.state].tone} />{" "}
                <PersonLink person={entry.author} />{" "}
                {entry.state === "closed" ? "closed" : "reopened"} this{" "}
                {entry.byPull && (
                  <>
                    by merging{" "}
                    <a href={`${repo.href}/pulls/${entry.byPull}`}>!{entry.byPull}</a>{" "}
                  </>
                )}
                <Ago time={entry.createdAt} />
              </p>
            ) : (
              <PostPanel
                repo={repo}
                post={entry}
                reactions={thread.reactions}
                editAction={`${href}/comment/${entry.rkey}/edit`}
                deleteAction={`${href}/comment/${entry.rkey}/delete`}
              >
                <Field name="body" label="Your comment" value={entry.body} rows={5} required />
              </PostPanel>
            ),
          )}
          <div id="reply">
            <Reply href={href} issue={issue} />
          </div>
        </div>
        <div class="stack">
          <FixingPulls repo={repo} pulls={props.fixingPulls ?? []} />
          <TriagePanel {...props} subject={issue} href={href} />
        </div>
      </div>
    </RepoFrame>
  );
}

function Reply({ href, issue }: { href: string; issue: IssueView }): VNode {
  const { viewer } = useRequestState();
  const can = useCan();
  if (!viewer)
    return (
      <a class="button" href={`/login?next=${encodeURIComponent(href)}`}>
        Sign in to comment
      </a>
    );
  const isOpen = issue.state === "open";
  return (
    <Form action={`${href}/comment`}>
      <Field name="body" label="Reply" rows={4} />
      <div class="line">
        <button class="button primary">Comment</button>
        {can("thread.setState", { authorDid: issue.did }) && (
          <button class="button" name="state" value={isOpen ? "closed" : "open"}>
            {isOpen ? "Close issue" : "Reopen issue"}
          </button>
        )}
      </div>
    </Form>
  );
}

export function NewIssuePage({ repo }: { repo: RepoView }): VNode {
  return (
    <RepoFrame repo={repo} tab="Issues" title="New issue">
      <Form action={`${repo.href}/issues/new`} class="stack narrow">
        <h2>New issue</h2>
        <Field name="title" label="Title" required />
        <Field
          name="body"
          label="Description"
          rows={10}
          hint="Markdown works, with @handle and #1. An issue is a public record in your PDS."
        />
        <Submit>Open issue</Submit>
      </Form>
    </RepoFrame>
  );
}
