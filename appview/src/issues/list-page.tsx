import { CircleCheck, CircleDot, MessageSquare } from "lucide-static";
import type { VNode } from "preact";
import { LabelChip } from "../labels/chip.tsx";
import type { LabelDefinition } from "../labels/store.ts";
import { Avatar, type Person } from "../people/names.tsx";
import { RepoFrame } from "../repos/frame.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { Ago } from "../web/format.tsx";
import { Field, Form, Submit } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { Pager, type Paging, useQueryLink } from "../web/paging.tsx";
import { Empty } from "../web/panels.tsx";
import type { IssueView } from "./queries.ts";
import type { IssueState } from "./tables.ts";

export const STATE_LOOKS = {
  open: { label: "Open", icon: CircleDot, tone: "good" },
  closed: { label: "Closed", icon: CircleCheck, tone: "accent" },
};

interface Props {
  repo: RepoView;
  issues: IssueView[];
  counts: Record<IssueState, number>;
  filter: { state: IssueState } & Record<"query" | "label" | "author" | "assignee", string>;
  labels: LabelDefinition[];
  maintainers: Person[];
  paging: Paging;
}

export function IssuesPage({
  repo,
  issues,
  counts,
  filter,
  labels,
  maintainers,
  paging,
}: Props): VNode {
  const link = useQueryLink();
  return (
    <RepoFrame repo={repo} tab="Issues" title="Issues">
      <div class="stack">
        <form class="line wrap filters" role="search">
          <input type="hidden" name="state" value={filter.state} />
          <input
            type="search"
            name="q"
            value={filter.query}
            aria-label="Search issues"
            placeholder="Search titles, text and comments"
            data-key="/"
          />
          <Choice
            name="label"
            label="Label"
            chosen={filter.label}
            names={labels.map(({ name }) => name)}
          />
          <Choice
            name="assignee"
            label="Assignee"
            chosen={filter.assignee}
            names={maintainers.map(({ name }) => name)}
          />
          {filter.author && (
            <Choice name="author" label="Author" chosen={filter.author} names={[]} />
          )}
          <button class="button">Filter</button>
          <a class="button primary" href={`${repo.href}/issues/new`} data-key="c">
            New issue
          </a>
        </form>
        <nav class="line" aria-label="State">
          {(["open", "closed"] as const).map((state) => (
            <a
              class={`button small ${state === filter.state ? "chosen" : ""}`}
              href={link({ state })}
              aria-current={state === filter.state ? "page" : undefined}
            >
              <Icon svg={STATE_LOOKS[state].icon} /> {counts[state]} {state}
            </a>
          ))}
          <span class="grow" />
          <a class="meta" href={`${repo.href}/issues.atom`}>
            Atom feed
          </a>
        </nav>
        {issues.length > 0 ? (
          <ul class="panel rows issues">
            {issues.map((issue) => (
              <IssueRow repo={repo} issue={issue} />
            ))}
          </ul>
        ) : (
          <Empty
            icon={CircleDot}
            title={counts[filter.state] > 0 ? "No issue matches" : `No ${filter.state} issues`}
          >
            {counts[filter.state] > 0
              ? "Try fewer words or filters."
              : "Report a fault or ask for a feature with a new issue."}
          </Empty>
        )}
        <Pager paging={paging} shown={issues.length} />
      </div>
    </RepoFrame>
  );
}

function Choice({
  name,
  label,
  chosen,
  names,
}: {
  name: string;
  label: string;
  chosen: string;
  names: string[];
}): VNode {
  return (
    <select name={name} aria-label={label}>
      <option value="">Any {name}</option>
      {[...new Set([...names, chosen])].filter(Boolean).map((each) => (
        <option value={each} selected={each === chosen}>
          {each}
        </option>
      ))}
    </select>
  );
}

function IssueRow({ repo, issue }: { repo: RepoView; issue: IssueView }): VNode {
  const link = useQueryLink();
  const { icon, tone } = STATE_LOOKS[issue.state];
  return (
    <li>
      <Icon svg={icon} class={tone} />
      <div class="grow">
        <a class="title" href={`${repo.href}/issues/${issue.number}`}>
          {issue.title}
        </a>{" "}
        {issue.labels.map((each) => (
          <LabelChip {...each} />
        ))}
        <div class="meta clip">
          #{issue.number} ·{" "}
          <a class="meta" href={link({ author: issue.author.name })}>
            {issue.author.name}
          </a>{" "}
          · <Ago time={issue.createdAt} />
        </div>
      </div>
      {issue.assignees.map(({ did, name }) => (
        <span title={`Assigned to ${name}`}>
          <Avatar did={did} />
        </span>
      ))}
      {issue.commentCount > 0 && (
        <span class="meta">
          <Icon svg={MessageSquare} /> {issue.commentCount}
          <span class="unseen"> comments</span>
        </span>
      )}
    </li>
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
