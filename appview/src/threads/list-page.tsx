// The list of a repository's issues, or of its pull requests.
import { loadTeam } from "@skein/forge/access/collaborators";
import type { RequestHandler } from "express";
import { MessageSquare } from "lucide-static";
import type { VNode } from "preact";
import { withQuery } from "../hrefs.ts";
import { LabelChip } from "../labels/chip.tsx";
import { type LabelDefinition, labelsOf } from "../labels/store.ts";
import { Avatar, peopleOf, type Person } from "../people/names.tsx";
import type { Counts } from "../records/counts.ts";
import { RepoFrame } from "../repos/frame.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { Ago } from "../web/format.tsx";
import { Icon } from "../web/icon.tsx";
import { sendPage } from "../web/layout.tsx";
import { Pager, type Paging, pagingOf, queryText, useQueryLink } from "../web/paging.tsx";
import { Empty } from "../web/panels.tsx";
import { useRequestState } from "../web/request-state.tsx";
import type { ThreadContext } from "./context.ts";
import type { PostFilter } from "./lists.ts";
import type { Triaged } from "./triage.ts";

type Params = { owner: string; repo: string };
type Look = { icon: string; tone: string };
type Listed = Triaged & {
  number: number;
  title: string;
  commentCount: number;
  createdAt: string;
  isDraft?: number;
};

/** What differs between the list of issues and the list of pull requests. */
interface Tracker<State extends string, Context extends ThreadContext = ThreadContext> {
  tab: "Issues" | "Pulls";
  noun: string;
  /** The first state is the one shown at first. */
  looks: Record<State, Look>;
  /** How a draft looks while it is open. */
  draftLooks?: Look & { label: string };
  /** What an empty list says. */
  advice: string;
  hasFeed?: boolean;
  hasReviewers?: boolean;
  findRepo(context: Context, params: Params): Promise<RepoView>;
  list(
    context: Context,
    repo: RepoView,
    filter: PostFilter & { state: State; reviewerDid?: string },
  ): Promise<Listed[]>;
  count(db: Context["db"], repo: RepoView): Promise<Counts<State>>;
}

export function trackerRoute<State extends string, Context extends ThreadContext = ThreadContext>(
  context: Context,
  tracker: Tracker<State, Context>,
): RequestHandler<Params> {
  const { db, identity } = context;
  const states = Object.keys(tracker.looks) as [State, ...State[]];
  const didOf = async (name: string): Promise<string> =>
    name && ((await identity.resolve(name).catch(() => undefined)) ?? name);
  return async (request, response) => {
    const repo = await tracker.findRepo(context, request.params);
    const [query = "", label = "", author = "", assignee = "", reviewer = ""] = [
      "q",
      "label",
      "author",
      "assignee",
      "reviewer",
    ].map((name) => queryText(request, name));
    const state = states.find((each) => each === queryText(request, "state")) ?? states[0];
    const paging = pagingOf(request);
    const people = {
      authorDid: await didOf(author),
      assigneeDid: await didOf(assignee),
      reviewerDid: await didOf(reviewer),
    };
    const counted = await context.largeCounts.of(tracker.tab, repo.uri, () =>
      tracker.count(db, repo),
    );
    const counts = new Map(states.map((each) => [each, counted[each] ?? 0]));
    const posts = await tracker.list(context, repo, { ...paging, ...people, state, query, label });
    const filter = { state, query, label, author, assignee, reviewer };
    const labels = await labelsOf(db, repo);
    const maintainers = await peopleOf(context, (await loadTeam(db, repo)).members);
    sendPage(
      response,
      <ListPage {...{ tracker, repo, counts, paging, posts, filter, labels, maintainers }} />,
    );
  };
}

interface Props<State extends string> {
  tracker: Pick<
    Tracker<State>,
    "tab" | "noun" | "looks" | "draftLooks" | "advice" | "hasFeed" | "hasReviewers"
  >;
  repo: RepoView;
  posts: Listed[];
  counts: Map<State, number>;
  filter: { state: State } & Record<"query" | "label" | "author" | "assignee" | "reviewer", string>;
  labels: LabelDefinition[];
  maintainers: Person[];
  paging: Paging;
}

function ListPage<State extends string>({
  tracker,
  repo,
  posts,
  counts,
  filter,
  labels,
  maintainers,
  paging,
}: Props<State>): VNode {
  const { tab, noun, looks } = tracker;
  const href = `${repo.href}/${tab.toLowerCase()}`;
  const draftLooks = filter.state === "open" ? tracker.draftLooks : undefined;
  const { viewer } = useRequestState();
  const isMine = filter.reviewer === viewer?.name;
  const hasAny = counts.get(filter.state) !== 0;
  const link = useQueryLink();
  return (
    <RepoFrame repo={repo} tab={tab} title={tab}>
      <div class="stack">
        <form class="line wrap filters" role="search">
          <input type="hidden" name="state" value={filter.state} />
          <input
            type="search"
            name="q"
            value={filter.query}
            aria-label={`Search ${noun}s`}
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
          {tracker.hasReviewers && filter.reviewer && (
            <Choice
              name="reviewer"
              label="Reviewer"
              lead="Awaiting "
              chosen={filter.reviewer}
              names={[]}
            />
          )}
          <button class="button">Filter</button>
          <a class="button primary" href={`${href}/new`} data-key="c">
            New {noun}
          </a>
        </form>
        <nav class="line wrap" aria-label="State">
          {[...counts].map(([state, count]) => (
            <a
              class={`button small ${state === filter.state ? "chosen" : ""}`}
              href={link({ state })}
              aria-current={state === filter.state ? "page" : undefined}
            >
              <Icon svg={looks[state].icon} /> {count} {state}
            </a>
          ))}
          <span class="grow" />
          {tracker.hasReviewers && viewer && (
            <a
              class={`button small ${isMine ? "chosen" : ""}`}
              href={isMine ? href : withQuery(href, { reviewer: viewer.name })}
              aria-current={isMine ? "true" : undefined}
            >
              Awaiting your review
            </a>
          )}
          {tracker.hasFeed && (
            <a class="meta" href={`${href}.atom`}>
              Atom feed
            </a>
          )}
        </nav>
        {posts.length > 0 ? (
          <ul class="panel rows issues">
            {posts.map((post) => (
              <Row
                href={`${href}/${post.number}`}
                name={`${tab === "Pulls" ? "!" : "#"}${post.number}`}
                post={post}
                {...((post.isDraft && draftLooks) || looks[filter.state])}
                label={post.isDraft ? draftLooks?.label : undefined}
              />
            ))}
          </ul>
        ) : (
          <Empty
            icon={looks[filter.state].icon}
            title={hasAny ? `No ${noun} matches` : `No ${filter.state} ${noun}s`}
          >
            {hasAny ? "Try fewer words or filters." : tracker.advice}
          </Empty>
        )}
        <Pager paging={paging} shown={posts.length} />
      </div>
    </RepoFrame>
  );
}

function Choice({
  name,
  label,
  lead = "",
  chosen,
  names,
}: {
  name: string;
  label: string;
  /** Words before each name. */
  lead?: string;
  chosen: string;
  names: string[];
}): VNode {
  return (
    <select name={name} aria-label={label}>
      <option value="">Any {name}</option>
      {[...new Set([...names, chosen])].filter(Boolean).map((each) => (
        <option value={each} selected={each === chosen}>
          {lead + each}
        </option>
      ))}
    </select>
  );
}

interface RowProps extends Look {
  href: string;
  /** Its number with its sign, such as `#6`. */
  name: string;
  post: Listed;
  /** A word beside the title. */
  label?: string;
}

function Row({ href, name, post, icon, tone, label }: RowProps): VNode {
  const link = useQueryLink();
  return (
    <li>
      <Icon svg={icon} class={tone} />
      <div class="grow">
        <a class="title" href={href}>
          {post.title}
        </a>{" "}
        {label && (
          <>
            <span class="count">{label}</span>{" "}
          </>
        )}
        {post.labels.map((each) => (
          <LabelChip {...each} />
        ))}
        <div class="meta clip">
          {name} ·{" "}
          <a class="meta" href={link({ author: post.author.name })}>
            {post.author.name}
          </a>{" "}
          · <Ago time={post.createdAt} />
        </div>
      </div>
      {post.assignees.map(({ did, name: assignee }) => (
        <span title={`Assigned to ${assignee}`}>
          <Avatar did={did} />
        </span>
      ))}
      {post.commentCount > 0 && (
        <span class="meta">
          <Icon svg={MessageSquare} /> {post.commentCount}
          <span class="unseen"> comments</span>
        </span>
      )}
    </li>
  );
}
