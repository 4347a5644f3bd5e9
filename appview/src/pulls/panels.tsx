// The panels beside a pull request's conversation.
import { hasFailed } from "@skein/forge/ci/status";
import { parseRepoUri } from "@skein/atproto/names";
import { pullsToMerge, roundOf, wireName } from "@skein/forge/pulls/views";
import { CircleCheck, CircleX, GitMerge, Layers, Users, Workflow } from "lucide-static";
import type { VNode } from "preact";
import { counted } from "../code/parts.tsx";
import { PersonLink } from "../people/names.tsx";
import type { Status } from "../pipelines/queries.ts";
import { StatusBadge } from "../pipelines/status.tsx";
import { Form, PostButton, Submit } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { Panel } from "../web/panels.tsx";
import { useVisit } from "../web/visit.tsx";
import { whatIsMerged } from "./actions.ts";
import { PULL_LOOKS, VERDICT_LOOKS } from "./looks.ts";
import { PatchFields } from "./new-page.tsx";
import { buildOf, type Shown } from "./shown.ts";

export function MergePanel({ sourceTip, ...shown }: Shown & { sourceTip?: string }): VNode {
  const { viewer, repo, flash } = useVisit();
  const { details, href } = shown;
  const { pull, stack } = details;
  const { source, target, state } = pull;
  const isAuthor = viewer?.did === pull.author.did;
  const top = stack.findLast((each) => each.state !== "closed") ?? pull;
  const hasMoved = sourceTip !== undefined && sourceTip !== roundOf(top).sha;
  const ownsSource =
    source &&
    (source.uri === target.uri ? repo?.role : parseRepoUri(source.uri)?.ownerDid === viewer?.did);
  const ref = buildOf(shown)?.kept.ref;
  const { did, name } = wireName(target);
  return (
    <Panel icon={GitMerge} title="Merge">
      <div class="stack tight padded">
        {state === "open" ? (
          <MergeCheck {...shown} />
        ) : (
          <p>
            {state === "merged" ? "Merged into " : "Closed, and not merged into "}
            <code>{target.branch}</code>.
          </p>
        )}
        {state === "open" && isAuthor && source && hasMoved && (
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
      {state === "open" && isAuthor && !source && (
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
          <summary class="meta">Check out round {shown.round.number}</summary>
          <pre class="pull-command">{`git fetch ${target.knotUrl}/${did}/${name} ${ref}\ngit switch --detach FETCH_HEAD`}</pre>
        </details>
      )}
    </Panel>
  );
}

function MergeCheck({ details, round, href }: Shown): VNode {
  const role = useVisit().repo?.role;
  const { pull, check, knotFault, closes } = details;
  const latest = roundOf(pull).number;
  if (round.number !== latest)
    return (
      <p>
        This is an earlier round. <a href={href}>Round {latest}</a> is the one to merge.
      </p>
    );
  if (!check) return <Verdict isGood={false}>{knotFault ?? ""}</Verdict>;
  const { conflicts, blockers } = check;
  const under = pullsToMerge(details).length - 1;
  const isReady = conflicts.length + blockers.length === 0;
  return (
    <>
      {conflicts.length > 0 && (
        <>
          <Verdict
            isGood={false}
          >{`It conflicts with ${pull.target.branch} in ${counted(conflicts.length, "file")}. Rebase it, and resubmit.`}</Verdict>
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
        <Verdict isGood={false}>{`${blocker}.`}</Verdict>
      ))}
      {isReady && <Verdict isGood>{`It merges cleanly into ${pull.target.branch}.`}</Verdict>}
      {isReady &&
        concernsOf(details, round).map((concern) => <Verdict isGood={false}>{concern}</Verdict>)}
      {under > 0 && (
        <p class="meta">Merging it also merges the {counted(under, "pull")} under it.</p>
      )}
      {closes.length > 0 && (
        <p class="meta">Merging it closes {counted(closes.length, "issue")}.</p>
      )}
      {role && isReady && (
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
function concernsOf(details: Shown["details"], round: Shown["round"]): string[] {
  const status = buildOf({ details, round })?.status ?? "";
  const objectors = details.reviews.filter(
    ({ verdict, isMaintainer }) => isMaintainer && verdict === "requestChanges",
  );
  return [
    ...(hasFailed({ status }) ? ["Its CI has failed."] : []),
    ...objectors.map(({ author }) => `${author.name} has requested changes.`),
  ];
}

function Verdict({ isGood, children }: { isGood: boolean; children: string }): VNode {
  return (
    <p class="pull-verdict">
      <Icon svg={isGood ? CircleCheck : CircleX} class={isGood ? "good" : "bad"} />
      <span>{children}</span>
    </p>
  );
}

export function LaterRunsPanel(shown: Shown): VNode | null {
  const later = buildOf(shown)?.later;
  if (!later) return null;
  return (
    <Panel icon={Workflow} title="Later pipelines">
      <div class="stack tight padded">
        {later.map(({ pipeline, type, status }) => (
          <div class="line">
            <StatusBadge status={status as Status} />
            <a href={`${shown.repo.href}/pipelines/${encodeURIComponent(pipeline)}`}>
              {`When it was ${type}`}
            </a>
          </div>
        ))}
      </div>
    </Panel>
  );
}

export function BuildPanel(shown: Shown): VNode | null {
  const role = useVisit().repo?.role;
  const { repo, round, href } = shown;
  const { kept, status } = buildOf(shown) ?? {};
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
        {!kept.pipeline && role && (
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

export function ReviewsPanel({ details: { reviews } }: Shown): VNode | null {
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

export function StackPanel({ repo, details: { pull, stack } }: Shown): VNode | null {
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
