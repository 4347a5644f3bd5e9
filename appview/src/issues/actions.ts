import type { Session } from "@skein/atproto/session";
import { type Action, can } from "@skein/forge/access/policy";
import { createComment, deleteComment, updateComment } from "@skein/forge/threads/comments";
import { createIssue, editIssue } from "@skein/forge/threads/issues";
import { checkedBody, checkedTitle, setIssueState } from "@skein/forge/threads/posts";
import { UserError } from "@skein/runtime/errors";
import { type RequestHandler, Router } from "express";
import { sessionOf } from "../auth/viewer.ts";
import type { RepoView } from "../repos/lookup.ts";
import { actorIn } from "../repos/rights.ts";
import { applyTriage } from "../threads/triage.ts";
import { action, type Done, type Submission } from "../web/actions.ts";
import type { IssueContext } from "./context.ts";
import type { IssueView } from "./queries.ts";
import { COMMENT } from "./tables.ts";
import { issueOfPage, repoWithIssues } from "./thread.ts";

const ONE = "/:owner/:repo/issues/:number";

type Params = Record<"owner" | "repo" | "number" | "rkey", string>;

interface OnIssue extends Submission<Params> {
  repo: RepoView;
  issue: IssueView;
  session: Session;
  can(action: Action): boolean;
}

export function issueActions(context: IssueContext): Router {
  const { db } = context;

  const onIssue = (handle: (call: OnIssue) => Promise<Done | void>): RequestHandler<Params> =>
    action<Params>(context, async (form) => {
      const repo = await repoWithIssues(context, form.params);
      const issue = await issueOfPage(context, repo, form.params.number);
      const actor = await actorIn(context, repo, form.viewer.did);
      return handle({
        ...form,
        repo,
        issue,
        can: (wanted) => can(actor, wanted, { authorDid: issue.did }),
        session: await sessionOf(context, form.viewer),
      });
    });
  const bodyOf = ({ exact }: Submission<Params>): ReturnType<typeof checkedBody> =>
    checkedBody(context.identity, exact("body"));

  return (
    Router()
      .post(
        "/:owner/:repo/issues/new",
        action<Params>(context, async (form) => {
          const repo = await repoWithIssues(context, form.params);
          const issue = { title: checkedTitle(form.text("title")), ...(await bodyOf(form)) };
          const uri = await createIssue(await sessionOf(context, form.viewer), repo.uri, issue);
          const { number } = await db
            .selectFrom("issueNumbers")
            .select("number")
            .where("uri", "=", uri)
            .executeTakeFirstOrThrow();
          return { to: `${repo.href}/issues/${number}` };
        }),
      )
      .post(
        `${ONE}/edit`,
        onIssue(async (call) => {
          if (!call.can("thread.edit")) throw new UserError("Only its author can edit an issue.");
          const change = { title: checkedTitle(call.text("title")), ...(await bodyOf(call)) };
          await editIssue(call.session, call.issue.rkey, change);
        }),
      )
      .post(
        `${ONE}/comment`,
        onIssue(async (call) => {
          const { issue, session, text, repo } = call;
          const state = text("state");
          if (state && !call.can("thread.setState"))
            throw new UserError(
              "Only the author, the owner or a collaborator can close or reopen an issue.",
            );
          if (!state && !text("body")) throw new UserError("The comment is empty.");
          if (text("body")) await createComment(session, issue.uri, await bodyOf(call));
          if (state && state !== issue.state)
            await setIssueState(session, issue.uri, state === "closed" ? "closed" : "open");
          return { to: `${repo.href}/issues/${issue.number}#reply` };
        }),
      )
      // A session reaches only its own account's records, so these need no check of their own.
      .post(
        `${ONE}/comment/:rkey/edit`,
        onIssue(async (call) => {
          if (!call.text("body")) throw new UserError("The comment is empty. Delete it instead.");
          const change = await bodyOf(call);
          await updateComment(call.session, COMMENT, call.params.rkey, () => change);
        }),
      )
      .post(
        `${ONE}/comment/:rkey/delete`,
        onIssue(({ session, params }) => deleteComment(session, COMMENT, params.rkey)),
      )
      .post(
        `${ONE}/labels`,
        onIssue(({ repo, issue, session, form }) =>
          applyTriage(context, session, repo, issue, form),
        ),
      )
  );
}
