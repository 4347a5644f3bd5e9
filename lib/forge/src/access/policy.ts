// Who may do what. The knot, the spindle, the appview and the CLI all ask here.

/** The roles go from the least rights to the most. Each role may do all that the one before it may. */
const ROLES = ["collaborator", "owner"] as const;

export type Role = (typeof ROLES)[number];

/** Someone who asks to act. They have no DID if signed out, and no role if they are a stranger. */
export interface Actor {
  did: string | undefined;
  role: Role | undefined;
}

/** What is acted on. Each field that is left out grants nothing. */
export interface Subject {
  /** Whether the repository is private. */
  isPrivate?: boolean;
  /** Who opened the issue or pull request. */
  authorDid?: string;
  /** Who wrote the comment. */
  commenterDid?: string;
}

type Rule = (actor: Actor, subject: Subject) => boolean;

const hasRole =
  (least: Role): Rule =>
  ({ role }) =>
    role !== undefined && ROLES.indexOf(role) >= ROLES.indexOf(least);
const anyOf =
  (...rules: Rule[]): Rule =>
  (actor, subject) =>
    rules.some((rule) => rule(actor, subject));

const owner = hasRole("owner");
const maintainer = hasRole("collaborator");
const author: Rule = ({ did }, { authorDid }) => did !== undefined && did === authorDid;
const commenter: Rule = ({ did }, { commenterDid }) => did !== undefined && did === commenterDid;
const otherThanAuthor: Rule = ({ did }, { authorDid }) =>
  did !== undefined && authorDid !== undefined && did !== authorDid;

const RULES = {
  "repo.read": anyOf(maintainer, (_, { isPrivate }) => isPrivate === false),
  "repo.push": maintainer,
  "repo.viewSettings": maintainer,
  /** Rename, delete, protect or mirror it, and choose its collaborators, labels and spindle. */
  "repo.administer": owner,
  /** Remove a file lock that someone else holds. */
  "lfs.breakLock": owner,
  "artifact.attach": maintainer,
  "webhook.manage": maintainer,
  "secret.manage": maintainer,
  /** Start, cancel or re-run a pipeline. */
  "ci.control": maintainer,
  /** Have a pull request's code run: one's own without approval, or another's by approving it. */
  "ci.approve": maintainer,
  /** Read the logs of a repository that limits them to its maintainers. */
  "ci.readLimitedLogs": maintainer,
  /** Choose who may read the logs. */
  "ci.limitLogs": maintainer,
  "thread.edit": author,
  /** Close or reopen an issue or a pull request. */
  "thread.setState": anyOf(maintainer, author),
  /** Label and assign. */
  "thread.triage": maintainer,
  "comment.edit": commenter,
  "comment.resolve": anyOf(maintainer, author, commenter),
  "pull.resubmit": author,
  /** Ask someone for a review, or withdraw that. */
  "pull.requestReview": anyOf(maintainer, author),
  /** Approve or request changes, for all to see. */
  "pull.review": otherThanAuthor,
  /** Give a review that a protected branch counts. */
  "pull.approve": (actor, subject) => maintainer(actor, subject) && otherThanAuthor(actor, subject),
  "pull.merge": maintainer,
} satisfies Record<string, Rule>;

export type Action = keyof typeof RULES;

export const ACTIONS = Object.keys(RULES) as Action[];

export function can(actor: Actor, action: Action, subject: Subject = {}): boolean {
  return RULES[action](actor, subject);
}
