import type { Response } from "express";
import { Volleyball } from "lucide-static";
import type { ComponentChildren, VNode } from "preact";
import { render } from "preact-render-to-string";
import { Icon } from "./icon.tsx";

interface Props {
  title?: string;
  /** The address of a `LiveStream` that keeps the page up to date. */
  live?: string;
  children: ComponentChildren;
}

export function Layout({ title, live, children }: Props): VNode {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title ? `${title} · Skein` : "Skein"}</title>
        <link rel="icon" href="/static/icon.svg" />
        <link rel="stylesheet" href="/static/skein.css" />
        {live && <script type="module" src="/static/live.js" />}
      </head>
      <body data-live={live}>
        <header class="site-head">
          <div class="page">
            <a class="brand" href="/">
              <Icon svg={Volleyball} /> Skein
            </a>
          </div>
        </header>
        <main class="page">{children}</main>
      </body>
    </html>
  );
}

export function sendPage(response: Response, page: VNode): void {
  response
    .type("html")
    .set("cache-control", "no-cache")
    .send(`<!doctype html>${render(page)}`);
}
