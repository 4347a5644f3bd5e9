import type { RequestHandler } from "express";
import type { RequestState } from "../web/request-state.tsx";
import type { AuthContext } from "./context.ts";
import { findSignIn } from "./sign-ins.ts";

/** Stands before every page, and notes who is signed in and what their last form left for them. */
export function identifyViewer(context: AuthContext): RequestHandler {
  const { identity, flashes, background } = context;
  return async (request, response, next) => {
    const state: RequestState = { path: request.originalUrl };
    response.locals.state = state;
    const signIn = await findSignIn(context, request);
    if (signIn) {
      state.viewer = {
        did: signIn.did,
        name: await identity.displayName(signIn.did),
        csrf: signIn.csrf,
      };
      if (request.method === "GET" && request.headers.accept?.includes("text/html")) {
        state.unread = await context.countUnread(signIn.did);
        const flash = (state.flash = await flashes.get(signIn.csrf));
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
