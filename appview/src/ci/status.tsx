import { PRECEDENCE, type Status } from "@skein/forge/ci/status";
import { describeTrigger, isForPull } from "@skein/forge/ci/trigger";
import { shortRefName } from "@skein/git/ref-names";
import { formatDuration } from "@skein/runtime/duration";
import {
  Ban,
  CircleCheck,
  CircleDashed,
  CircleMinus,
  CircleX,
  GitBranch,
  GitPullRequest,
  LoaderCircle,
  SkipForward,
  Tag,
  TimerOff,
} from "lucide-static";
import type { VNode } from "preact";
import { Ago } from "../web/format.tsx";
import { Icon } from "../web/icon.tsx";
import type { PipelineView } from "./queries.ts";

export const STATUS_LOOKS: Record<Status, { label: string; icon: string }> = {
  pending: { label: "Waiting", icon: CircleDashed },
  running: { label: "Running", icon: LoaderCircle },
  success: { label: "Passed", icon: CircleCheck },
  failed: { label: "Failed", icon: CircleX },
  timeout: { label: "Timed out", icon: TimerOff },
  cancelled: { label: "Cancelled", icon: Ban },
  skipped: { label: "Skipped", icon: SkipForward },
  unattached: { label: "Not run", icon: CircleMinus },
};

export function StatusIcon({ status }: { status: Status }): VNode {
  const { label, icon } = STATUS_LOOKS[status];
  return (
    <span class="status" data-status={status} title={label}>
      <Icon svg={icon} />
      <span class="unseen">{label}</span>
    </span>
  );
}

export function StatusBadge({ status }: { status: Status }): VNode {
  const { label, icon } = STATUS_LOOKS[status];
  return (
    <span class="status badge" data-status={status}>
      <Icon svg={icon} /> {label}
    </span>
  );
}

/** Gives words such as `2 failed, 52 passed`. */
export function tally(workflows: { status: Status }[]): string {
  const groups = Map.groupBy(workflows, ({ status }) => status);
  return PRECEDENCE.flatMap((status) => {
    const count = groups.get(status)?.length;
    return count ? `${count} ${STATUS_LOOKS[status].label.toLowerCase()}` : [];
  }).join(", ");
}

export function Took({ from, to }: { from?: string | null; to?: string | null }): VNode | null {
  const ms = Date.parse(to ?? "") - Date.parse(from ?? "");
  return Number.isNaN(ms) ? null : <span class="meta">{formatDuration(ms)}</span>;
}

export function pipelineTitle({ subject, sha, kind }: PipelineView): string {
  return subject || (sha ? `Commit ${sha.slice(0, 7)}` : `A ${kind} run`);
}

/** Shows what started a pipeline, and when. */
export function Trigger({ pipeline }: { pipeline: PipelineView }): VNode {
  const { kind, ref, sha, isTrusted, createdAt } = pipeline;
  const icon = isForPull(pipeline)
    ? GitPullRequest
    : ref.startsWith("refs/tags/")
      ? Tag
      : GitBranch;
  // A fork's `main` must not pass for this repository's.
  const source = isTrusted ? shortRefName(ref) : `${shortRefName(ref) || "a patch"} (untrusted)`;
  return (
    <div class="meta clip">
      <Icon svg={icon} /> {source} · <code>{sha.slice(0, 7)}</code> ·{" "}
      {kind !== "push" && `${describeTrigger(pipeline)} · `}
      <Ago time={createdAt} />
    </div>
  );
}
