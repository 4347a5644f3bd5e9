// What stands between an open pull request and its merge, and the buttons that merge it.
import { hasFailed } from "@skein/forge/ci/status";
import { hasToWait } from "@skein/forge/pulls/merge";
import { type PullDetails, pullsToMerge, roundOf } from "@skein/forge/pulls/views";
import type { MergeMethod } from "@skein/git/merge-methods";
import type { Defs } from "@skein/lexicons/types";
import { CircleAlert, CircleCheck, CircleX, Clock } from "lucide-static";
import type { ComponentChildren, VNode } from "preact";
import { counted } from "../code/parts.tsx";
import { type Person, PersonLink } from "../people/names.tsx";
import { useCan } from "../repos/rights.ts";
import { Form, PostButton } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { whatIsMerged } from "./merge-actions.ts";
import { buildOf, type RoundOfPull } from "./page-data.ts";

type MethodCheck = Defs["dev.skein.pull.defs#methodCheck"];

const METHOD_WORDS: Record<MergeMethod, { button: string; noun: string }> = {
  rebase: { button: "Merge", noun: "A rebase" },
  squash: { button: "Squash and merge", noun: "A squash" },
  merge: { button: "Create a merge commit", noun: "A merge commit" },
};

const LINE_LOOKS = {
  good: { icon: CircleCheck, tone: "good" },
  bad: { icon: CircleX, tone: "bad" },
  note: { icon: CircleAlert, tone: "quiet" },
  waiting: { icon: Clock, tone: "quiet" },
};

export function MergeCheck(page: RoundOfPull & { autoMerger?: Person }): VNode {
  const { repo, details, round, href } = page;
  const { pull, check, knotFault, closesIssues = [] } = details;
  const latest = roundOf(pull).number;
  if (round.number !== latest)
    return (
      <p>
        This is an earlier round. <a href={href}>Round {latest}</a> is the one to merge.
      </p>
    );
  if (!check)
    return (
      <>
        <SourceLine {...page} />
        <CheckLine kind="bad">{knotFault}</CheckLine>
      </>
    );
  const { branch } = pull.target;
  const methods = methodsOf(check);
  const usable = methods.filter(({ conflicts, fault }) => conflicts.length === 0 && !fault);
  const conflicts = usable.length > 0 ? [] : check.conflicts;
  const blockers = [...draftBlockers(details), ...check.blockers];
  const isReady = usable.length > 0 && blockers.length === 0;
  const under = pullsToMerge(details).length - 1;
  return (
    <>
      <SourceLine {...page} />
      {conflicts.length > 0 && (
        <>
          <CheckLine kind="bad">
            {`It conflicts with ${branch} in ${counted(conflicts.length, "file")}. Rebase it, and resubmit.`}
          </CheckLine>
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
        <CheckLine kind="bad">{`${blocker}.`}</CheckLine>
      ))}
      {usable[0]?.changesNothing ? (
        <CheckLine kind="note">{`${branch} has these changes already, so merging changes nothing.`}</CheckLine>
      ) : (
        isReady && <CheckLine kind="good">{`It merges cleanly into ${branch}.`}</CheckLine>
      )}
      {conflicts.length === 0 &&
        methods
          .filter((each) => !usable.includes(each))
          .map((each) => <CheckLine kind="note">{whyUnusable(each)}</CheckLine>)}
      {isReady && concernsOf(page).map((concern) => <CheckLine kind="bad">{concern}</CheckLine>)}
      {buildOf(page)?.kept.isRebuilt && (
        <CheckLine kind="note">
          Its commits could not be fetched, so they were made again from the patch. They have new
          ids and no signatures.
        </CheckLine>
      )}
      {under > 0 && (
        <p class="meta">Merging it also merges the {counted(under, "pull")} under it.</p>
      )}
      {closesIssues.length > 0 && (
        <>
          <p class="meta">Merging it closes {counted(closesIssues.length, "issue")}:</p>
          <ul class="pull-conflicts">
            {closesIssues.map(({ number, title }) => (
              <li>
                <a href={`${repo.href}/issues/${number}`}>
                  #{number} {title}
                </a>
              </li>
            ))}
          </ul>
        </>
      )}
      <AutoMergeLine {...page} />
      <MergeButtons {...page} methods={usable.map(({ method }) => method)} isReady={isReady} />
    </>
  );
}

/** An older knot checks only a rebase, and a squash is a rebase there. */
function methodsOf({ methods, conflicts }: NonNullable<PullDetails["check"]>): MethodCheck[] {
  return methods ?? (["rebase", "squash"] as const).map((method) => ({ method, conflicts }));
}

function whyUnusable({ method, conflicts, fault }: MethodCheck): string {
  if (fault) return `${fault.charAt(0).toUpperCase()}${fault.slice(1)}.`;
  return `${METHOD_WORDS[method].noun} would conflict in ${conflicts.join(", ")}.`;
}

function draftBlockers(details: PullDetails): string[] {
  return pullsToMerge(details)
    .filter(({ isDraft }) => isDraft)
    .map(({ uri, number }) => `${uri === details.pull.uri ? "It" : `!${number}`} is a draft`);
}

function SourceLine({ details: { pull, sourceState }, round }: RoundOfPull): VNode | null {
  const branch = <code>{pull.source?.branch}</code>;
  if (sourceState?.state === "moved")
    return (
      <CheckLine kind="bad">
        {branch} has moved since the last round. Its newer commits are not in round {round.number}{" "}
        until {pull.author.name} resubmits.
      </CheckLine>
    );
  if (sourceState?.state !== "unknown") return null;
  return <CheckLine kind="note">It is not known whether {branch} has newer commits.</CheckLine>;
}

function AutoMergeLine({
  details,
  href,
  autoMerger,
}: RoundOfPull & { autoMerger?: Person }): VNode | null {
  const mayMerge = useCan()("pull.merge");
  const { method, dropped } = details.check?.autoMerge ?? {};
  if (!method || !autoMerger) return null;
  if (dropped) return <CheckLine kind="note">Merge when ready was dropped: {dropped}.</CheckLine>;
  return (
    <>
      <CheckLine kind="waiting">
        <PersonLink person={autoMerger} /> has asked for {METHOD_WORDS[method].noun.toLowerCase()}{" "}
        once it is ready. A new round drops that.
      </CheckLine>
      {mayMerge && (
        <PostButton action={`${href}/auto-merge`} tone="small">
          Cancel merge when ready
        </PostButton>
      )}
    </>
  );
}

interface ButtonProps extends RoundOfPull {
  methods: MergeMethod[];
  isReady: boolean;
}

function MergeButtons({ methods, isReady, ...page }: ButtonProps): VNode | null {
  const { details, round, href } = page;
  const { check, sourceState } = details;
  if (!useCan()("pull.merge") || methods.length === 0) return null;
  const seen = whatIsMerged(details);
  const isDoubtful = sourceState?.state === "moved" || sourceState?.state === "unknown";
  const isAsked = check?.autoMerge && !check.autoMerge.dropped;
  const mayWait =
    check?.methods && hasToWait(details) && !isAsked && sourceState?.state !== "moved";
  const buttons = methods.map((method, index) => (
    <button
      class={index === 0 && !isDoubtful ? "button primary" : "button"}
      name="how"
      value={method}
    >
      {METHOD_WORDS[method].button}
    </button>
  ));
  return (
    <>
      {isReady && !isDoubtful && (
        <Form action={`${href}/merge`} hidden={{ seen }} class="line wrap">
          {buttons}
        </Form>
      )}
      {isReady && isDoubtful && (
        <details id="merge-as-it-is">
          <summary class="meta">Merge round {round.number} as it is</summary>
          <Form
            action={`${href}/merge`}
            hidden={{ seen, round: String(round.number) }}
            class="line wrap"
          >
            {buttons}
          </Form>
        </details>
      )}
      {mayWait && (
        <details id="merge-when-ready">
          <summary class="meta">Merge it once it is ready</summary>
          <Form action={`${href}/auto-merge`} hidden={{ seen }} class="line wrap">
            {methods.map((method) => (
              <button class="button" name="how" value={method}>
                {METHOD_WORDS[method].button} when ready
              </button>
            ))}
          </Form>
        </details>
      )}
    </>
  );
}

/** What does not stop a merge, and yet should be seen beside its button. */
function concernsOf(page: RoundOfPull): string[] {
  const status = buildOf(page)?.status ?? "";
  const objectors = page.details.reviews.filter(
    ({ verdict, isMaintainer }) => isMaintainer && verdict === "requestChanges",
  );
  return [
    ...(hasFailed({ status }) ? ["Its CI has failed."] : []),
    ...objectors.map(({ author }) => `${author.name} has requested changes.`),
  ];
}

function CheckLine({
  kind,
  children,
}: {
  kind: keyof typeof LINE_LOOKS;
  children: ComponentChildren;
}): VNode {
  return (
    <p class="pull-verdict">
      <Icon svg={LINE_LOOKS[kind].icon} class={LINE_LOOKS[kind].tone} />
      <span>{children}</span>
    </p>
  );
}
