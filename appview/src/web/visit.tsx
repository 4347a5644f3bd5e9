import type { RequestHandler, Response } from "express";
import { createContext, type VNode } from "preact";
import { render } from "preact-render-to-string";
import { useContext } from "preact/hooks";
import { findSignIn } from "../auth/sign-ins.ts";
import type { Viewer } from "../auth/viewer.ts";
import type { AppviewContext } from "../context.ts";
import { countUnread } from "../notifications/notify.ts";
import type { RepoVisit } from "../repos/visit.ts";

/** What a form's handler leaves for the next page. */
export interface Flash {
  /** The form's address. */
  action: string;
  notice?: string;
  /** Shown once, for copying. */
  secret?: string;
  error?: string;
  /** What was typed, so that an error loses none of it. */
  values?: Record<string, string>;
}

/** What every page knows about its request, without being handed it. */
export interface Visit {
  path: string;
  viewer?: Viewer;
  flash?: Flash;
  unread?: number;
  /** On a repository's pages. */
  repo?: RepoVisit;
}

export class SignInNeeded extends Error {}

const VisitContext = createContext<Visit>({ path: "/" });

export function beginVisit(context: AppviewContext): RequestHandler {
  const { identity, flashes, background } = context;
  return async (request, response, next) => {
    const visit: Visit = { path: request.originalUrl };
    response.locals.visit = visit;
    const signIn = await findSignIn(context, request);
    if (signIn) {
      visit.viewer = {
        did: signIn.did,
        name: await identity.displayName(signIn.did),
        csrf: signIn.csrf,
      };
      if (request.method === "GET" && request.headers.accept?.includes("text/html")) {
        visit.unread = await countUnread(context.db, signIn.did);
        const flash = (visit.flash = await flashes.get(signIn.csrf));
        // A redirect passes it on to the page that it leads to.
        response.once("finish", () => {
          if (flash && response.statusCode !== 302)
            background.run("clearing a notice", () => flashes.delete(signIn.csrf, flash));
        });
      }
    }
    next();
  };
}

export function visitOf(response: Response): Visit {
  return (response.locals.visit as Visit | undefined) ?? { path: "/" };
}

export function viewerOf(response: Response): Viewer | undefined {
  return visitOf(response).viewer;
}

/** Sends anyone else to sign in, and then back here. */
export function requireViewer(response: Response): Viewer {
  const viewer = viewerOf(response);
  if (!viewer) throw new SignInNeeded();
  return viewer;
}

export function useVisit(): Visit {
  return useContext(VisitContext);
}

export function renderFor(response: Response, part: VNode): string {
  return render(<VisitContext.Provider value={visitOf(response)}>{part}</VisitContext.Provider>);
}
