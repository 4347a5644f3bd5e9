import { unescape } from "node:querystring";
import { commentOnPull, editComment, type Note, PULL_COMMENT } from "@skein/forge/pulls/comment";
import { editPull } from "@skein/forge/pulls/edit";
import { approveRun, setPullState, syncFork } from "@skein/forge/pulls/merge";
import { openPull, resubmitPull, retargetPull } from "@skein/forge/pulls/open";
import { MAX_PATCH_BYTES } from "@skein/forge/pulls/patch";
import { findTwin, roundOf } from "@skein/forge/pulls/views";
import { deleteComment } from "@skein/forge/threads/comments";
import { checkedBody, checkedTitle } from "@skein/forge/threads/posts";
import { UserError } from "@skein/runtime/errors";
import { type RequestHandler, Router } from "express";
import { sessionOf } from "../auth/viewer.ts";
import { KnotReader } from "../repos/knot.ts";
import { repoOfPage, findPublicRepo } from "../repos/lookup.ts";
import { postAnchor } from "../threads/post.tsx";
import { applyTriage } from "../threads/triage.ts";
import { action, type Done, type Submission } from "../web/actions.ts";
import type { PullContext } from "./context.ts";
import { detailsOf } from "./details.ts";
import { discussionOf } from "./discussion.ts";
import { patchOfRound } from "./knot.ts";
import { branchOf, infoOf, repoWithPulls, stackOf } from "./lookup.ts";
import { mergeActions } from "./merge-actions.ts";
import { ONE_PULL as ONE, type OnPull, pullAction, type PullParams as Params } from "./on-pull.ts";
import { listPulls, numberedPulls } from "./queries.ts";

const MAX_FORM_BYTES = MAX_PATCH_BYTES + 512 * 1024;

export function pullActions(context: PullContext): Router {
  const onPull = (
    handle: (context: PullContext, call: OnPull) => Promise<Done | void>,
    maxBytes?: number,
  ): RequestHandler<Params> => pullAction(context, handle, maxBytes);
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
    .post(`${ONE}/target`, onPull(retarget))
    .post(
      `${ONE}/draft`,
      onPull((_, { session, pull, text }) =>
        editPull(session, pull, { draft: text("draft") !== "" }),
      ),
    )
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
    .use(mergeActions(context));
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
      authorDid: form.viewer.did,
      sourceBranch: source.branch,
    });
    const twin = findTwin(
      await Promise.all(offered.map((pull) => infoOf(context, repo, pull))),
      source,
      target,
      form.viewer.did,
    );
    if (twin)
      throw new UserError(
        `${source.branch} is already offered in pull !${twin.number}. Resubmit that one.`,
      );
  }
  const [uri = ""] = await openPull(await sessionOf(context, form.viewer), {
    source,
    target,
    title: text("title") && checkedTitle(text("title")),
    ...(await checkedBody(context.identity, form.exact("body"))),
    asStack: form.form.has("stack"),
    draft: form.form.has("draft"),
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
  { pull, session, text, exact }: OnPull,
): Promise<void> {
  await editPull(session, pull, {
    title: checkedTitle(text("title")),
    ...(await checkedBody(identity, exact("body"))),
  });
}

async function retarget(context: PullContext, call: OnPull): Promise<Done> {
  const { session, pull, repo, view, text, href } = call;
  const stack = await stackOf(context, repo, view);
  await retargetPull(session, { pull, stack }, text("targetBranch"), (each) =>
    patchOfRound(context, each),
  );
  return { to: href };
}

async function resubmit(context: PullContext, call: OnPull): Promise<Done> {
  const { session, pull, repo, view, href } = call;
  const details = await detailsOf(context, repo, view);
  const changed = await resubmitPull(session, details, await patchIn(call));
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

async function sync(context: PullContext, { params, viewer }: Submission<Params>): Promise<Done> {
  const repo = await repoOfPage(context, params);
  if (!repo.source) throw new UserError(`${repo.name} is not a fork.`);
  const branch = await new KnotReader(context, repo, viewer).defaultBranch();
  await syncFork(await sessionOf(context, viewer), branchOf(context, repo, branch), repo.source);
  return { notice: `${branch} has every commit of its parent.` };
}

/** @deprecated It is in `merge-actions.ts`. */
export { whatIsMerged } from "./merge-actions.ts";

export function lineKey({ side, number, path }: NonNullable<Note["line"]>): string {
  return `${side}:${number}:${encodeURIComponent(path)}`;
}

export function parseLine(key: string): Note["line"] {
  const [, side, number, path] = /^(old|new):(\d{1,9}):(\S+)$/.exec(key) ?? [];
  return path
    ? { side: side === "old" ? "old" : "new", number: Number(number), path: unescape(path) }
    : undefined;
}
