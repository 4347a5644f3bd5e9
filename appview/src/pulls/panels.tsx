// The panels beside a pull request's conversation.
import { Layers, Workflow } from "lucide-static";
import type { VNode } from "preact";
import type { Status } from "../ci/queries.ts";
import { StatusBadge } from "../ci/status.tsx";
import { useCan } from "../repos/rights.ts";
import { PostButton } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { Panel } from "../web/panels.tsx";
import { DRAFT_LOOKS, PULL_LOOKS } from "./looks.ts";
import { buildOf, type RoundOfPull } from "./page-data.ts";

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

export function StackPanel({ repo, details: { pull, stack } }: RoundOfPull): VNode | null {
  const members = stack.filter(({ uri, state }) => state !== "closed" || uri === pull.uri);
  if (members.length < 2) return null;
  return (
    <Panel icon={Layers} title="Stack" aside="Top first">
      <ul class="rows">
        {members.toReversed().map(({ uri, number, title, state, isDraft }) => (
          <li>
            <StateIcon {...(isDraft ? DRAFT_LOOKS : PULL_LOOKS[state])} />
            <a
              class={`grow clip ${uri === pull.uri ? "title" : "plain-link"}`}
              href={`${repo.href}/pulls/${number}`}
              aria-current={uri === pull.uri ? "true" : undefined}
            >
              {title}
            </a>
            <span class="meta">!{number}</span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

function StateIcon({ icon, tone, label }: typeof DRAFT_LOOKS): VNode {
  return (
    <>
      <Icon svg={icon} class={tone} />
      <span class="unseen">{label}</span>
    </>
  );
}

/** @deprecated It is in `merge-panel.tsx`. */
export { MergePanel } from "./merge-panel.tsx";

/** @deprecated It is in `reviewers/panel.tsx`. */
export { ReviewsPanel } from "./reviewers/panel.tsx";
