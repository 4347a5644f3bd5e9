import type { Response } from "express";
import { CircleCheck } from "lucide-static";
import type { ComponentChildren, VNode } from "preact";
import { Icon } from "./icon.tsx";
import { Notice } from "./panels.tsx";
import { ShortcutHelp } from "./shortcut-help.tsx";
import { SiteHeader } from "./site-header.tsx";
import { renderFor, requestStateOf, useRequestState } from "./request-state.tsx";

interface Props {
  title?: string;
  /** The address of a `LiveStream` that keeps the page up to date. */
  live?: string;
  /** Names of scripts in `browser/`. */
  scripts?: string[];
  children: ComponentChildren;
}

export function Layout({ title, live, scripts = [], children }: Props): VNode {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title ? `${title} · Skein` : "Skein"}</title>
        <link rel="icon" href="/static/icon.svg" />
        <link rel="stylesheet" href="/static/skein.css" />
        {["shortcuts", ...(live ? ["live"] : []), ...scripts].map((name) => (
          <script type="module" src={`/static/${name}.js`} />
        ))}
      </head>
      <body data-live={live}>
        <SiteHeader />
        <main class="page">
          <FlashMessage />
          {children}
        </main>
        <ShortcutHelp />
      </body>
    </html>
  );
}

function FlashMessage(): VNode | null {
  const { error, notice, secret, values, hasForm } = useRequestState().flash ?? {};
  if (error)
    return (
      <div class="flash" role="alert">
        <Notice tone="bad">{error}</Notice>
        {values?.body && !hasForm && (
          <label class="field">
            What you typed
            <textarea rows={4} readOnly>{`\n${values.body}`}</textarea>
          </label>
        )}
      </div>
    );
  if (!notice) return null;
  return (
    <div class="flash notice good" role="status">
      <Icon svg={CircleCheck} />
      <span>
        {notice} {secret && <code class="secret">{secret}</code>}
      </span>
    </div>
  );
}

/** Returns what it sent. */
export function sendPage(response: Response, page: VNode): Buffer {
  // The error stands above its form, so a first pass finds out whether that form is still there.
  if (requestStateOf(response).flash?.values?.body) renderFor(response, page);
  const html = Buffer.from(`<!doctype html>${renderFor(response, page)}`);
  sendHtml(response, html);
  return html;
}

export function sendHtml(response: Response, html: Buffer): void {
  response.type("html").set("cache-control", "private, no-cache").send(html);
}
