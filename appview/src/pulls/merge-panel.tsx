// Says where a pull request stands, and offers each person what they can do about it.
import { parseRepoUri } from "@skein/atproto/names";
import { roundOf, wireName } from "@skein/forge/pulls/views";
import { GitMerge } from "lucide-static";
import type { ComponentChildren, VNode } from "preact";
import type { Person } from "../people/names.tsx";
import { useCan } from "../repos/rights.ts";
import { Field, Form, PostButton, Submit } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { Panel } from "../web/panels.tsx";
import { useRequestState } from "../web/request-state.tsx";
import { DRAFT_LOOKS, PULL_LOOKS } from "./looks.ts";
import { MergeCheck } from "./merge-check.tsx";
import { PatchFields } from "./new-page.tsx";
import { buildOf, type RoundOfPull } from "./page-data.ts";

/** The part of the panel that follows the pull live. It holds no field that someone might be typing in. */
export interface MergeStatusProps extends RoundOfPull {
  /** Who asked for a merge when ready. */
  autoMerger?: Person;
  sourceTip?: string;
}

export function MergePanel({
  branches = [],
  ...page
}: MergeStatusProps & { branches?: string[] }): VNode {
  const { details, href } = page;
  const { source, target, state, author } = details.pull;
  const mayResubmit = useCan()("pull.resubmit", { authorDid: author.did }) && state === "open";
  const others = branches.filter(
    (name) => name !== target.branch && (source?.uri !== target.uri || name !== source.branch),
  );
  const ref = buildOf(page)?.kept.ref;
  const { did, name } = wireName(target);
  return (
    <Panel icon={GitMerge} title="Merge">
      <MergeStatus {...page} />
      {mayResubmit && !source && (
        <FoldedForm action={`${href}/resubmit`} summary="Send a new patch" hasFiles>
          <PatchFields />
          <Submit>Resubmit</Submit>
        </FoldedForm>
      )}
      {mayResubmit && others.length > 0 && (
        <FoldedForm action={`${href}/target`} summary="Change the target">
          <Field
            name="targetBranch"
            label="New target"
            options={others.map((branch) => [branch, branch])}
            hint="This makes a round, which needs its own CI and approval."
          />
          <Submit>Change target</Submit>
        </FoldedForm>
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

export function MergeStatus({ sourceTip, ...page }: MergeStatusProps): VNode {
  const { viewer } = useRequestState();
  const can = useCan();
  const { details, href } = page;
  const { pull, sourceState } = details;
  const { source, target, state } = pull;
  const isAuthor = can("pull.resubmit", { authorDid: pull.author.did });
  const tip = sourceState?.tip ?? sourceTip;
  const hasNews =
    sourceState?.state === "moved" ||
    (sourceState?.state === "unknown" && tip !== undefined) ||
    (roundOf(pull).target ?? target.branch) !== target.branch ||
    details.builds.at(-1)?.kept.isRebuilt;
  const ownsSource =
    source &&
    (source.uri === target.uri
      ? can("repo.push")
      : parseRepoUri(source.uri)?.ownerDid === viewer?.did);
  return (
    <div class="stack tight padded" id="merge-status">
      {state === "open" ? (
        <MergeCheck {...page} />
      ) : (
        <p>
          {state === "merged" ? "Merged into " : "Closed, and not merged into "}
          <code>{target.branch}</code>.
        </p>
      )}
      {state === "open" && isAuthor && (
        <div class="line wrap">
          {source && hasNews && (
            <PostButton action={`${href}/resubmit`} tone="primary">
              Resubmit
            </PostButton>
          )}
          <PostButton
            action={`${href}/draft`}
            hidden={{ draft: pull.isDraft ? "" : "yes" }}
            tone={pull.isDraft ? "primary" : "small"}
          >
            {pull.isDraft ? "Ready for review" : "Make it a draft"}
          </PostButton>
        </div>
      )}
      {state === "merged" && sourceState?.state === "moved" && (
        <p class="meta">
          <code>{source?.branch}</code> has moved since the round that was merged.
        </p>
      )}
      {state === "merged" && ownsSource && tip && tip === roundOf(pull).sha && (
        <PostButton action={`${href}/delete-branch`} tone="danger">
          Delete branch
        </PostButton>
      )}
    </div>
  );
}

export function StateBadge({ details: { pull } }: Pick<RoundOfPull, "details">): VNode {
  const { label, icon, tone } = pull.isDraft ? DRAFT_LOOKS : PULL_LOOKS[pull.state];
  return (
    <span class={`badge line fixed ${tone}`} id="pull-state">
      <Icon svg={icon} /> {label}
    </span>
  );
}

interface FoldedFormProps {
  action: string;
  summary: string;
  hasFiles?: boolean;
  children: ComponentChildren;
}

/** It is open when it has come back with an error. */
function FoldedForm({ action, summary, hasFiles, children }: FoldedFormProps): VNode {
  const { flash } = useRequestState();
  return (
    <details class="editor" open={flash?.action === action && flash.error !== undefined}>
      <summary class="meta">{summary}</summary>
      <Form action={action} hasFiles={hasFiles}>
        {children}
      </Form>
    </details>
  );
}
