import { unescape } from "node:querystring";
import type { Session } from "@skein/atproto/session";
import { type Action, type Subject, can } from "@skein/forge/access/policy";
import { commentOnPull, editComment, type Note, PULL_COMMENT } from "@skein/forge/pulls/comment";
import {
  approveRun,
  deleteSourceBranch,
  mergePull,
  setPullState,
  syncFork,
} from "@skein/forge/pulls/merge";
import { openPull, resubmitPull } from "@skein/forge/pulls/open";
import { MAX_PATCH_BYTES } from "@skein/forge/pulls/patch";
import { PULL } from "@skein/forge/pulls/record";
import {
  findTwin,
  type PullDetails,
  type PullInfo,
  pullsToMerge,
  roundOf,
} from "@skein/forge/pulls/views";
import { deleteComment } from "@skein/forge/threads/comments";
import { checkedBody, checkedTitle } from "@skein/forge/threads/posts";
import { UserError } from "@skein/runtime/errors";
import { type RequestHandler, Router } from "express";
import { sessionOf } from "../auth/viewer.ts";
import { KnotReader } from "../repos/knot.ts";
import { repoOfPage, type RepoView, findPublicRepo } from "../repos/lookup.ts";
import { actorIn } from "../repos/rights.ts";
import { postAnchor } from "../threads/post.tsx";
import { applyTriage } from "../threads/triage.ts";
import { action, type Done, type Submission } from "../web/actions.ts";
import type { PullContext } from "./context.ts";
import { detailsOf } from "./details.ts";
import { discussionOf } from "./discussion.ts";
import { patchOfRound } from "./knot.ts";
import { branchOf, infoOf, pullOfPage, repoWithPulls, stackOf } from "./lookup.ts";
import { listPulls, numberedPulls, type PullView } from "./queries.ts";

const ONE = "/:owner/:repo/pulls/:number";
const MAX_FORM_BYTES = MAX_PATCH_BYTES + 512 * 1024;

type Params = Record<"owner" | "repo" | "number" | "rkey", string>;

interface OnPull extends Submission<Params> {
  repo: RepoView;
  view: PullView;
  pull: PullInfo;
  session: Session;
  href: string;
  can(action: Action, subject?: Subject): boolean;
}

export function pullActions(context: PullContext): Router {
  const onPull = (
    handle: (context: PullContext, call: OnPull) => Promise<Done | void>,
    maxBytes?: number,
  ): RequestHandler<Params> =>
    action<Params>(
      context,
      async (form) => {
        const repo = await repoWithPulls(context, form.params);
        const view = await pullOfPage(context, repo, form.params.number);
        const pull = await infoOf(context, repo, view);
        const session = await sessionOf(context, form.viewer);
        const actor = await actorIn(context, repo, session.did);
        return handle(context, {
          ...form,
          repo,
          view,
          pull,
          session,
          href: `${repo.href}/pulls/${pull.number}`,
          can: (wanted, subject) => can(actor, wanted, { authorDid: view.did, ...subject }),
        });
      },
      maxBytes,
    );
  return Router()
    .post(
      "/:owner/:repo/pulls/new",
      action<Params>(context, (form) => open(context, form), MAX_FORM_BYTES),
    )
    .post(
      "/:owner/:repo/sync",
      action<Params>(context, (form) => sync(context, form)),
    )
    .post(`${ONE}/edit`, onPull(edit))
    .post(`${ONE}/resubmit`, onPull(resubmit, MAX_FORM_BYTES))
    .post(`${ONE}/comment`, onPull(comment))
    .post(`${ONE}/line`, onPull(comment))
    .post(`${ONE}/comment/:rkey/reply`, onPull(comment))
    .post(
      `${ONE}/comment/:rkey/edit`,
      onPull(async ({ identity }, { session, params, exact }) =>
        editComment(session, params.rkey, await checkedBody(identity, exact("body"))),
      ),
    )
    .post(
      `${ONE}/comment/:rkey/delete`,
      onPull((_, { session, params }) => deleteComment(session, PULL_COMMENT, params.rkey)),
    )
    .post(
      `${ONE}/labels`,
      onPull((_, { session, repo, view, form }) => applyTriage(context, session, repo, view, form)),
    )
    .post(
      `${ONE}/approve-run`,
      onPull(
        async (_, { session, pull, text }) =>
          void (await approveRun(session, pull, Number(text("round")))),
      ),
    )
    .post(`${ONE}/merge`, onPull(merge))
    .post(
      `${ONE}/delete-branch`,
      onPull(async (_, { session, pull }) => {
        await deleteSourceBranch(session, pull);
        return { notice: `Deleted ${pull.source?.branch}.` };
      }),
    );
}

async function open(context: PullContext, form: Submission<Params>): Promise<Done> {
  const { text } = form;
  const repo = await repoWithPulls(context, form.params);
  const from = text("fork") ? await findPublicRepo(context, text("fork")) : repo;
  if (!from) throw new UserError("That fork is gone, or private.");
  const source = text("sourceBranch")
    ? branchOf(context, from, text("sourceBranch"))
    : await patchIn(form);
  if (!source) throw new UserError("Paste a patch, or choose a file.");
  const target = branchOf(context, repo, text("targetBranch"));
  if (!Buffer.isBuffer(source)) {
    const offered = await listPulls(context, repo, {
      limit: 100,
      offset: 0,
      state: "open",
      sourceBranch: source.branch,
    });
    const twin = findTwin(
      await Promise.all(offered.map((pull) => infoOf(context, repo, pull))),
      source,
      target,
    );
    if (twin)
      throw new UserError(
        `${source.branch} is already offered in pull ${twin.number}. Resubmit that one.`,
      );
  }
  const [uri = ""] = await openPull(await sessionOf(context, form.viewer), {
    source,
    target,
    title: text("title") && checkedTitle(text("title")),
    ...(await checkedBody(context.identity, form.exact("body"))),
    asStack: form.form.has("stack"),
  });
  const { number } = await numberedPulls(context.db)
    .where("pulls.uri", "=", uri)
    .executeTakeFirstOrThrow();
  return { to: `${repo.href}/pulls/${number}` };
}

/** A file comes byte for byte. */
async function patchIn({ form, exact, text }: Submission<Params>): Promise<Buffer | undefined> {
  const file = form.get("file");
  if (file instanceof File && file.size > 0) return Buffer.from(await file.arrayBuffer());
  return text("patch") ? Buffer.from(exact("patch")) : undefined;
}

async function edit(
  { identity }: Pick<PullContext, "identity">,
  { view, session, text, exact, can }: OnPull,
): Promise<void> {
  if (!can("thread.edit")) throw new UserError("Only its author can edit a pull.");
  const change = {
    title: checkedTitle(text("title")),
    ...(await checkedBody(identity, exact("body"))),
  };
  await session.update(PULL, view.rkey, () => change);
}

async function resubmit(
  context: Pick<PullContext, "config" | "db" | "identity">,
  call: OnPull,
): Promise<Done> {
  const { session, pull, repo, view, href } = call;
  const changed = await resubmitPull(
    session,
    { pull, stack: await stackOf(context, repo, view) },
    await patchIn(call),
  );
  return { to: href, notice: pull.changeId && `Pulls changed in the stack: ${changed.length}.` };
}

/** Comments, replies, resolves, reviews, closes or reopens, by the button that was pressed. */
async function comment(
  context: Pick<PullContext, "db" | "identity">,
  { session, repo, pull, href, text, exact, can }: OnPull,
): Promise<Done> {
  const verdict = (["approve", "requestChanges"] as const).find((each) => each === text("verdict"));
  const state = (["open", "closed"] as const).find((each) => each === text("state"));
  const resolves = text("resolves") ? text("resolves") === "yes" : undefined;
  const replyTo = text("replyTo")
    ? (await discussionOf(context, repo, pull)).comments.find(({ uri }) => uri === text("replyTo"))
    : undefined;
  if (text("replyTo") && !replyTo) throw new UserError("That comment has been deleted.");
  if (
    (resolves !== undefined && !can("comment.resolve", { commenterDid: replyTo?.author.did })) ||
    (state && (replyTo || !can("thread.setState")))
  )
    throw new UserError("Only the author, the owner or a collaborator can do that.");

  const { number: round } = roundOf(pull, Number(text("round")));
  let anchor = "reply";
  if (!state || text("body")) {
    const words = await checkedBody(context.identity, exact("body"));
    const uri = await commentOnPull(session, pull, {
      ...words,
      round,
      verdict,
      resolves,
      replyTo,
      line: parseLine(text("line")),
    });
    anchor = postAnchor(replyTo?.uri ?? uri);
  }
  if (state) await setPullState(session, pull, state);
  return { to: `${round === roundOf(pull).number ? href : `${href}/round/${round}`}#${anchor}` };
}

async function merge(
  context: PullContext,
  { session, repo, view, text, href }: OnPull,
): Promise<Done> {
  const details = await detailsOf(context, repo, view);
  if (text("seen") !== whatIsMerged(details))
    throw new UserError(
      "This pull has changed since you loaded it, so nothing was merged. Look at it again.",
    );
  const readPatch = (pull: PullInfo): Promise<Buffer> => patchOfRound(context, pull);
  const { commit } = await mergePull(session, details, {
    squash: text("how") === "squash",
    readPatch,
  });
  return { to: href, notice: commit ? `Merged as ${commit.slice(0, 7)}.` : "Merged." };
}

async function sync(context: PullContext, { params, viewer }: Submission<Params>): Promise<Done> {
  const repo = await repoOfPage(context, params);
  if (!repo.source) throw new UserError(`${repo.name} is not a fork.`);
  const branch = await new KnotReader(context, repo, viewer).defaultBranch();
  await syncFork(await sessionOf(context, viewer), branchOf(context, repo, branch), repo.source);
  return { notice: `${branch} has every commit of its parent.` };
}

/** A merge form carries this, so that it merges only what its page showed. */
export function whatIsMerged(details: PullDetails): string {
  return [
    details.pull.target.branch,
    details.builds.at(-1)?.kept.head,
    ...pullsToMerge(details).map((pull) => roundOf(pull).patch),
    ...details.closes,
  ].join(" ");
}

export function lineKey({ side, number, path }: NonNullable<Note["line"]>): string {
  return `${side}:${number}:${encodeURIComponent(path)}`;
}

function parseLine(key: string): Note["line"] {
  const [, side, number, path] = /^(old|new):(\d{1,9}):(\S+)$/.exec(key) ?? [];
  return path
    ? { side: side === "old" ? "old" : "new", number: Number(number), path: unescape(path) }
    : undefined;
}
