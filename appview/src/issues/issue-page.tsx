import { Tags } from "lucide-static";
import type { VNode } from "preact";
import { LabelChip } from "../labels/chip.tsx";
import type { LabelDefinition } from "../labels/store.ts";
import { type Person, PersonLink } from "../people/names.tsx";
import { RepoFrame } from "../repos/frame.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { Ago } from "../web/format.tsx";
import { Check, Field, Form, Submit } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { Panel } from "../web/panels.tsx";
import { useVisit } from "../web/visit.tsx";
import { STATE_LOOKS } from "./list-page.tsx";
import { PostPanel } from "./post.tsx";
import type { IssueView } from "./queries.ts";
import type { Thread } from "./thread.ts";

interface Props {
  repo: RepoView;
  issue: IssueView;
  thread: Thread;
  labels: LabelDefinition[];
  /** Those who can be assigned. */
  candidates: Person[];
}

export function IssuePage(props: Props): VNode {
  const { repo, issue, thread } = props;
  const href = `${repo.href}/issues/${issue.number}`;
  const { label, icon, tone } = STATE_LOOKS[issue.state];
  return (
    <RepoFrame repo={repo} tab="Issues" title={`${issue.title} #${issue.number}`}>
      <div class="line summary">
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
          {thread.entries.map((entry) =>
            "state" in entry ? (
              <p class="event">
                <Icon svg={STATE_LOOKS[entry.state].icon} class={STATE_LOOKS[entry.state].tone} />{" "}
                <PersonLink person={entry.author} />{" "}
                {entry.state === "closed" ? "closed" : "reopened"} this{" "}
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
        <Triage {...props} href={href} />
      </div>
    </RepoFrame>
  );
}

function Reply({ href, issue }: { href: string; issue: IssueView }): VNode {
  const { viewer, repo } = useVisit();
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
        {(repo?.role || viewer.did === issue.did) && (
          <button class="button" name="state" value={isOpen ? "closed" : "open"}>
            {isOpen ? "Close issue" : "Reopen issue"}
          </button>
        )}
      </div>
    </Form>
  );
}

function Triage({ href, repo, issue, labels, candidates }: Props & { href: string }): VNode {
  const role = useVisit().repo?.role;
  return (
    <Panel icon={Tags} title="Labels and assignees">
      <div class="line wrap padded triage">
        {issue.labels.map((each) => (
          <LabelChip {...each} />
        ))}
        {issue.assignees.map((person) => (
          <PersonLink person={person} />
        ))}
        {issue.labels.length + issue.assignees.length === 0 && <span class="quiet">None yet</span>}
      </div>
      {role && (
        <details class="editor">
          <summary class="meta">Change</summary>
          <Form action={`${href}/labels`} class="stack tight">
            {labels.map((label) => (
              <Check name={label.uri} checked={issue.operands.some(({ key }) => key === label.uri)}>
                <LabelChip label={label} />
              </Check>
            ))}
            {labels.length === 0 && role === "owner" && (
              <a href={`${repo.href}/settings/labels`}>Define labels</a>
            )}
            {candidates.map(({ did, name }) => (
              <Check name={did} checked={issue.assignees.some((each) => each.did === did)}>
                Assign {name}
              </Check>
            ))}
            <Submit>Apply</Submit>
          </Form>
        </details>
      )}
    </Panel>
  );
}
