import { pipelineUri } from "@skein/atproto/names";
import type { PullDetails, RoundInfo } from "@skein/forge/pulls/views";
import { Download as DownloadIcon, GitCompareArrows } from "lucide-static";
import type { ComponentChildren, VNode } from "preact";
import { Tool } from "../code/parts.tsx";
import { readRefNames } from "../code/place/ref-picker.tsx";
import type { Reply, CodeRequest } from "../code/request.tsx";
import { checksPanel } from "../evidence/checks.tsx";
import { Follow } from "../evidence/live.tsx";
import { type Person, PersonLink } from "../people/names.tsx";
import { RepoFrame } from "../repos/frame.tsx";
import { viewOf, findPublicRepo, type RepoView } from "../repos/lookup.ts";
import { TriagePanel } from "../threads/triage-panel.tsx";
import { triageChoices, type TriageChoices } from "../threads/triage.ts";
import { PageError } from "../web/page-error.ts";
import { asText } from "./api.ts";
import { interdiffSection, roundSection, SinceMyReview } from "./changes.tsx";
import type { PullContext } from "./context.ts";
import { Conversation } from "./conversation.tsx";
import { detailsOf } from "./details.ts";
import { stateChangesOf, type StateChange } from "./discussion.ts";
import { interdiffOf, patchOfRound } from "./knot.ts";
import { autoMergerOf, versionOf } from "./live.tsx";
import { infoOf, pullOfPage, roundOfPage, withPulls } from "./lookup.ts";
import { MergePanel, StateBadge } from "./merge-panel.tsx";
import { buildOf, type RoundOfPull } from "./page-data.ts";
import { BuildPanel, LaterRunsPanel, StackPanel } from "./panels.tsx";
import type { PullView } from "./queries.ts";
import { reviewStateOf } from "./review-state.ts";
import { ReviewsPanel } from "./reviewers/panel.tsx";

/** `/pulls/N`, and `/pulls/N/round/R` with `.patch` or `/interdiff` after it. */
export async function pullPage(request: CodeRequest<PullContext>): Promise<Reply> {
  const { context, query, viewer } = request;
  const repo = withPulls(request.repo);
  const [matched, number, form] =
    /^(?:round\/(\d{1,3})(\.patch|\/interdiff)?)?$/.exec(request.path) ?? [];
  if (matched === undefined)
    throw new PageError(404, "Page not found", "There is nothing at this address.");
  const view = await pullOfPage(context, repo, request.ref);
  const pull = await infoOf(context, repo, view);
  const round = roundOfPage(pull, number === undefined ? undefined : Number(number));
  const href = `${repo.href}/pulls/${pull.number}`;
  if (form === ".patch") return asText(await patchOfRound(context, pull, round));
  if (form) {
    const from = roundOfPage(
      pull,
      query("from") ? Number(query("from")) : Math.max(0, round.number - 1),
    );
    const diff = await interdiffOf(context, repo, pull, from, round);
    if (query("raw")) return asText(diff);
    const details = await detailsOf(context, repo, view);
    const page = { repo, details, round, href };
    return framed(request, page, await interdiffSection(request, page, from, diff));
  }

  const isEditable = viewer?.did === view.did && pull.state === "open";
  // The version is taken first, so that what changes while the page loads is sent after it.
  const version = pull.state === "open" ? await versionOf(context, repo, view) : undefined;
  const [details, refs] = await Promise.all([
    detailsOf(context, repo, view),
    isEditable ? readRefNames(request) : undefined,
  ]);
  const merging = {
    branches: refs?.branches,
    autoMerger: await autoMergerOf(context, details),
    live: version && `${href}/live?round=${round.number}&version=${version}`,
  };
  const page = { repo, details, round, href, review: await reviewStateOf(request, { details }) };
  const { head, pipeline: rkey } = buildOf(page)?.kept ?? {};
  const pipeline = rkey && pipelineUri({ knot: repo.knot, rkey });
  const checks =
    head && pipeline ? await checksPanel(context, repo, head, viewer, { pipeline }) : null;
  const { section, inlined } = await roundSection(request, page);
  const changes = await stateChangesOf(context, repo, pull);
  const choices = await triageChoices(context, repo, view);
  return framed(
    request,
    page,
    <Review {...{ page, view, changes, choices, merging, checks, section, inlined }} />,
  );
}

async function framed(
  { context }: CodeRequest<PullContext>,
  page: RoundOfPull,
  children: ComponentChildren,
): Promise<VNode> {
  const { pull } = page.details;
  const found = pull.source && (await findPublicRepo(context, pull.source.uri));
  const fork = found && found.uri !== page.repo.uri ? await viewOf(context, found) : undefined;

  return (
    <PullFrame page={page} fork={fork}>
      {children}
    </PullFrame>
  );
}

interface PullFrameProps {
  page: RoundOfPull;
  fork: RepoView | undefined;
  children: ComponentChildren;
}

function PullFrame({ page, fork, children }: PullFrameProps): VNode {
  const { repo, details, round, href } = page;
  const { pull } = details;
  return (
    <RepoFrame repo={repo} tab="Pulls" title={`${pull.title} !${pull.number}`} scripts={["drafts"]}>
      <div class="stack">
        <div class="stack tight">
          <div class="line">
            <h2 class="grow pull-title">
              {pull.title} <span class="quiet">!{pull.number}</span>
            </h2>
            <StateBadge details={details} />
          </div>
          <p class="quiet pull-ends">
            <PersonLink person={pull.author} /> offers{" "}
            {pull.source ? <code>{pull.source.branch}</code> : "a patch"}
            {fork && (
              <>
                {" from "}
                <a href={fork.href}>
                  {fork.owner}/{fork.name}
                </a>
              </>
            )}{" "}
            for <code>{pull.target.branch}</code>
          </p>
          <Rounds details={details} round={round} href={href} />
        </div>
        {children}
      </div>
    </RepoFrame>
  );
}

function Rounds({
  details,
  round,
  href,
}: {
  details: PullDetails;
  round: RoundInfo;
  href: string;
}): VNode {
  return (
    <nav class="line wrap" aria-label="Rounds">
      {details.pull.rounds.map(({ number }) => (
        <Tool href={`${href}/round/${number}`} current={number === round.number}>
          Round {number}
        </Tool>
      ))}
      <span class="grow" />
      <SinceMyReview details={details} href={href} />
      {round.number > 0 && (
        <Tool href={`${href}/round/${round.number}/interdiff`} icon={GitCompareArrows}>
          Interdiff
        </Tool>
      )}
      <Tool href={`${href}/round/${round.number}.patch`} icon={DownloadIcon}>
        .patch
      </Tool>
    </nav>
  );
}

interface ReviewProps {
  page: RoundOfPull;
  view: PullView;
  changes: StateChange[];
  choices: TriageChoices;
  merging: { branches?: string[]; autoMerger?: Person; live?: string };
  checks: VNode | null;
  section: VNode;
  inlined: Set<string>;
}

function Review({
  page,
  view,
  changes,
  choices,
  merging: { live, ...merging },
  checks,
  section,
  inlined,
}: ReviewProps): VNode {
  return (
    <>
      <div class="columns">
        <Conversation {...page} changes={changes} inlined={inlined} />
        <div class="stack pull-side">
          <MergePanel {...page} {...merging} />
          {live && <Follow href={live} />}
          {checks ?? <BuildPanel {...page} />}
          <LaterRunsPanel {...page} />
          <ReviewsPanel {...page} candidates={choices.candidates} />
          <StackPanel {...page} />
          <TriagePanel href={page.href} repo={page.repo} subject={view} {...choices} />
        </div>
      </div>
      {section}
    </>
  );
}
