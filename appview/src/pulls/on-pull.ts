import type { Session } from "@skein/atproto/session";
import { type Action, can, type Subject } from "@skein/forge/access/policy";
import type { PullInfo } from "@skein/forge/pulls/views";
import type { RequestHandler } from "express";
import { sessionOf } from "../auth/viewer.ts";
import type { RepoView } from "../repos/lookup.ts";
import { actorIn } from "../repos/rights.ts";
import { action, type Done, type Submission } from "../web/actions.ts";
import type { PullContext } from "./context.ts";
import { infoOf, pullOfPage, repoWithPulls } from "./lookup.ts";
import type { PullView } from "./queries.ts";

export const ONE_PULL = "/:owner/:repo/pulls/:number";

export type PullParams = Record<"owner" | "repo" | "number" | "rkey", string>;

/** A form that was posted to one pull request. */
export interface OnPull extends Submission<PullParams> {
  repo: RepoView;
  view: PullView;
  pull: PullInfo;
  session: Session;
  href: string;
  can(action: Action, subject?: Subject): boolean;
}

/** Like `action`, for a form on a pull request's page. */
export function pullAction(
  context: PullContext,
  handle: (context: PullContext, call: OnPull) => Promise<Done | void>,
  maxBytes?: number,
): RequestHandler<PullParams> {
  return action<PullParams>(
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
}
