// The panels beside a pull request's conversation.
import { parseRepoUri } from "@skein/atproto/names";
import { hasFailed } from "@skein/forge/ci/status";
import { pullsToMerge, roundOf, wireName } from "@skein/forge/pulls/views";
import { CircleCheck, CircleX, GitMerge, Layers, Users, Workflow } from "lucide-static";
import type { VNode } from "preact";
import type { Status } from "../ci/queries.ts";
import { StatusBadge } from "../ci/status.tsx";
import { counted } from "../code/parts.tsx";
import { PersonLink } from "../people/names.tsx";
import { useCan } from "../repos/rights.ts";
import { Form, PostButton, Submit } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { Panel } from "../web/panels.tsx";
import { useRequestState } from "../web/request-state.tsx";
import { whatIsMerged } from "./actions.ts";
import { PULL_LOOKS, VERDICT_LOOKS } from "./looks.ts";
import { PatchFields } from "./new-page.tsx";
import { buildOf, type RoundOfPull } from "./page-data.ts";

export function MergePanel({ sourceTip, ...page }: RoundOfPull & { sourceTip?: string }): VNode {
  const { viewer, flash } = useRequestState();
  const can = useCan();
  const { details, href } = page;
  const { pull, stack } = details;
  const { source, target, state } = pull;
  const mayResubmit = can("pull.resubmit", { authorDid: pull.author.did });
  const top = stack.findLast((each) => each.state !== "closed") ?? pull;
  const hasMoved = sourceTip !== undefined && sourceTip !== roundOf(top).sha;
  const ownsSource =
    source &&
    (source.uri === target.uri
      ? can("repo.push")
      : parseRepoUri(source.uri)?.ownerDid === viewer?.did);
  const ref = buildOf(page)?.kept.ref;
  const { did, name } = wireName(target);
  return (
    <Panel icon={GitMerge} title="Merge">
      <div class="stack tight padded">
        {state === "open" ? (
          <MergeCheck {...page} />
        ) : (
          <p>
            {state === "merged" ? "Merged into " : "Closed, and not merged into "}
            <code>{target.branch}</code>.
          </p>
        )}
        {state === "open" && mayResubmit && source && hasMoved && (
          <>
            {roundOf(top).sha && (
              <p>
                <code>{source.branch}</code> has moved since the last round.
              </p>
            )}
            <PostButton action={`${href}/resubmit`} tone="primary">
              Resubmit
            </PostButton>
          </>
        )}
        {state === "merged" && ownsSource && sourceTip && sourceTip === roundOf(pull).sha && (
          <PostButton action={`${href}/delete-branch`} tone="danger">
            Delete branch
          </PostButton>
        )}
      </div>
      {state === "open" && mayResubmit && !source && (
        <details
          class="editor"
          open={flash?.action === `${href}/resubmit` && flash.error !== undefined}
        >
          <summary class="meta">Send a new patch</summary>
          <Form action={`${href}/resubmit`} hasFiles>
            <PatchFields />
            <Submit>Resubmit</Submit>
          </Form>
        </details>
      )}
      {ref && (
        <details class="editor">
          <summary class="meta">Check out round {page.round.number}</summary>
          <pre class="pull-command">{`git fetch ${target.knotUrl}/${did}/${name} ${ref}\ngit switch --detach FETCH_HEAD`}</pre>
        </details>
      )}
    </Panel>
  );
}

function MergeCheck({ details, round, href }: RoundOfPull): VNode {
  const can = useCan();
  const { pull, check, knotFault, closes } = details;
  const latest = roundOf(pull).number;
  if (round.number !== latest)
    return (
      <p>
        This is an earlier round. <a href={href}>Round {latest}</a> is the one to merge.
      </p>
    );
  if (!check) return <CheckLine isGood={false}>{knotFault ?? ""}</CheckLine>;
  const { conflicts, blockers } = check;
  const under = pullsToMerge(details).length - 1;
  const isReady = conflicts.length + blockers.length === 0;
  return (
    <>
      {conflicts.length > 0 && (
        <>
          <CheckLine
            isGood={false}
          >{`It conflicts with ${pull.target.branch} in ${counted(conflicts.length, "file")}. Rebase it, and resubmit.`}</CheckLine>
          <ul class="pull-conflicts">
            {conflicts.map((path) => (
              <li>
                <code>{path}</code>
              </li>
            ))}
          </ul>
        </>
      )}
      {blockers.map((blocker) => (
        <CheckLine isGood={false}>{`${blocker}.`}</CheckLine>
      ))}
      {isReady && <CheckLine isGood>{`It merges cleanly into ${pull.target.branch}.`}</CheckLine>}
      {isReady &&
        concernsOf(details, round).map((concern) => (
          <CheckLine isGood={false}>{concern}</CheckLine>
        ))}
      {under > 0 && (
        <p class="meta">Merging it also merges the {counted(under, "pull")} under it.</p>
      )}
      {closes.length > 0 && (
        <p class="meta">Merging it closes {counted(closes.length, "issue")}.</p>
      )}
      {can("pull.merge") && isReady && (
        <Form action={`${href}/merge`} hidden={{ seen: whatIsMerged(details) }} class="line wrap">
          <button class="button primary">Merge</button>
          <button class="button" name="how" value="squash">
            Squash and merge
          </button>
        </Form>
      )}
    </>
  );
}

/** What does not stop a merge, and yet should be seen beside its button. */
function concernsOf(details: RoundOfPull["details"], round: RoundOfPull["round"]): string[] {
  const status = buildOf({ details, round })?.status ?? "";
  const objectors = details.reviews.filter(
    ({ verdict, isMaintainer }) => isMaintainer && verdict === "requestChanges",
  );
  return [
    ...(hasFailed({ status }) ? ["Its CI has failed."] : []),
    ...objectors.map(({ author }) => `${author.name} has requested changes.`),
  ];
}

function CheckLine({ isGood, children }: { isGood: boolean; children: string }): VNode {
  return (
    <p class="pull-verdict">
      <Icon svg={isGood ? CircleCheck : CircleX} class={isGood ? "good" : "bad"} />
      <span>{children}</span>
    </p>
  );
}

export function LaterRunsPanel(page: RoundOfPull): VNode | null {
  const later = buildOf(page)?.later;
  if (!later) return null;
  return (
    <Panel icon={Workflow} title="Later pipelines">
      <div class="stack tight padded">
        {later.map(({ pipeline, type, status }) => (
          <div class="line">
            <StatusBadge status={status as Status} />
            <a href={`${page.repo.href}/pipelines/${encodeURIComponent(pipeline)}`}>
              {`When it was ${type}`}
            </a>
          </div>
        ))}
      </div>
    </Panel>
  );
}

export function BuildPanel(page: RoundOfPull): VNode | null {
  const can = useCan();
  const { repo, round, href } = page;
  const { kept, status } = buildOf(page) ?? {};
  if (!kept || kept.run === "none") return null;
  return (
    <Panel icon={Workflow} title={`CI for round ${round.number}`}>
      <div class="stack tight padded">
        {kept.pipeline ? (
          <div class="line">
            <StatusBadge status={(status ?? "pending") as Status} />
            <a href={`${repo.href}/pipelines/${encodeURIComponent(kept.pipeline)}`}>
              See the pipeline
            </a>
          </div>
        ) : (
          <p>Its workflows wait for a maintainer's approval.</p>
        )}
        {!kept.pipeline && can("ci.approve") && (
          <>
            <p class="meta">
              They run the author's code on your spindle, so read it first. Only a maintainer's own
              branch gets secrets.
            </p>
            <PostButton action={`${href}/approve-run`} hidden={{ round: String(round.number) }}>
              Run workflows
            </PostButton>
          </>
        )}
      </div>
    </Panel>
  );
}

export function ReviewsPanel({ details: { reviews } }: RoundOfPull): VNode | null {
  if (reviews.length === 0) return null;
  return (
    <Panel icon={Users} title="Reviews">
      <ul class="rows">
        {reviews.map(({ author, verdict, round, isMaintainer }) => (
          <li>
            <Icon svg={VERDICT_LOOKS[verdict].icon} class={VERDICT_LOOKS[verdict].tone} />
            <div class="grow">
              <PersonLink person={author} />
              <div class="meta">
                {VERDICT_LOOKS[verdict].verb} round {round}
                {!isMaintainer && " · not a maintainer"}
              </div>
            </div>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

export function StackPanel({ repo, details: { pull, stack } }: RoundOfPull): VNode | null {
  const members = stack.filter(({ uri, state }) => state !== "closed" || uri === pull.uri);
  if (members.length < 2) return null;
  return (
    <Panel icon={Layers} title="Stack" aside="Top first">
      <ul class="rows">
        {members.toReversed().map(({ uri, number, title, state }) => (
          <li>
            <Icon svg={PULL_LOOKS[state].icon} class={PULL_LOOKS[state].tone} />
            <span class="unseen">{PULL_LOOKS[state].label}</span>
            <a
              class={`grow clip ${uri === pull.uri ? "title" : "plain-link"}`}
              href={`${repo.href}/pulls/${number}`}
              aria-current={uri === pull.uri ? "true" : undefined}
            >
              {title}
            </a>
            <span class="meta">#{number}</span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
