import { tersely } from "@skein/atproto/oauth-client";
import { transact } from "@skein/runtime/database/transact";
import { describeError } from "@skein/runtime/errors";
import { limitedBody } from "@skein/runtime/http/body";
import { action, checkOrigin, localPath } from "../web/actions.ts";
import { sendPage } from "../web/layout.tsx";
import { hashOf, newSecret } from "../web/secrets.ts";
import { allowFormsToLeave } from "../web/security.ts";
import type { AuthContext } from "./context.ts";
import { readCookie, writeCookie } from "./cookies.ts";
import { LoginPage, type LoginProps } from "./login-page.tsx";
import { beginSignIn, endSignIn } from "./sign-ins.ts";
import express, { type Response, Router } from "express";

const MAX_LOGIN_BYTES = 8192;
const ATTEMPT_MS = 3_600_000;

export function authRoutes(context: AuthContext): Router {
  const { config, db, oauth, records, writeLimits } = context;
  const showLogin = (response: Response, props: LoginProps): void => {
    allowFormsToLeave(response);
    sendPage(response.status(props.error ? 400 : 200), <LoginPage {...props} />);
  };

  return Router()
    .get(
      "/oauth/client-metadata.json",
      (_request, response) => void response.json(oauth.clientMetadata),
    )
    .get("/oauth/jwks.json", (_request, response) => void response.json(oauth.jwks))
    .get("/login", ({ query }, response) => showLogin(response, { next: localPath(query.next) }))
    .post("/login", limitedBody(MAX_LOGIN_BYTES, express.urlencoded), async (request, response) => {
      checkOrigin(config, request);
      // Handles copied from other apps come wrapped in direction marks.
      const handle = String(request.body?.handle ?? "").replace(/[\s\p{Cf}]/gu, "");
      const next = localPath(request.body?.next);
      try {
        // By address too, so that a stranger cannot use up a person's attempts.
        await writeLimits.spend(`sign-in ${request.ip} ${handle}`);
        const nonce = newSecret();
        const url = await oauth.authorize(handle, {
          state: JSON.stringify({ browser: hashOf(nonce), next }),
        });
        writeCookie(config, response, "attempt", nonce, ATTEMPT_MS);
        response.redirect(303, tersely(url.href));
      } catch (error) {
        showLogin(response, { next, handle, error: `Cannot sign in: ${describeError(error)}` });
      }
    })
    .get("/oauth/callback", async (request, response) => {
      // A loopback client must be called back on the IP address, and the cookies are on the name.
      if (request.hostname === "127.0.0.1" && new URL(config.publicUrl).hostname === "localhost")
        return response.redirect(config.publicUrl + request.originalUrl);
      try {
        const { session, state } = await oauth.callback(
          new URL(request.originalUrl, config.publicUrl).searchParams,
        );
        const { browser, next } = JSON.parse(state ?? "{}") as { browser: string; next: string };
        if (browser !== hashOf(readCookie(config, request, "attempt") ?? ""))
          throw new Error("it was begun in another browser");
        await beginSignIn(context, response, session.did);
        await transact(db, (tx) => records.track(tx, session.did, new Date()));
        context.reposChanged.notify();
        response.redirect(next);
      } catch (error) {
        showLogin(response, {
          next: "/",
          error: `The sign-in did not finish: ${describeError(error)}`,
        });
      }
    })
    .post(
      "/logout",
      action(context, async ({ request, response }) => {
        await endSignIn(context, request, response);
        return { to: "/" };
      }),
    );
}
