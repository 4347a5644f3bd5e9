import {
  CircleCheck,
  FileDiff,
  GitMerge,
  GitPullRequest,
  GitPullRequestClosed,
  GitPullRequestDraft,
} from "lucide-static";

export const PULL_LOOKS = {
  open: { label: "Open", icon: GitPullRequest, tone: "good", verb: "reopened" },
  merged: { label: "Merged", icon: GitMerge, tone: "accent", verb: "merged" },
  closed: { label: "Closed", icon: GitPullRequestClosed, tone: "quiet", verb: "closed" },
};

export const VERDICT_LOOKS = {
  approve: { icon: CircleCheck, tone: "good", verb: "approved" },
  requestChanges: { icon: FileDiff, tone: "bad", verb: "requested changes to" },
};

export const DRAFT_LOOKS = { label: "Draft", icon: GitPullRequestDraft, tone: "quiet" };
