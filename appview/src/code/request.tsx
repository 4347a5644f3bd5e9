import { Download } from "@skein/atproto/xrpc/download";
import type { RequestHandler } from "express";
import { SearchX, TriangleAlert } from "lucide-static";
import { isValidElement, type VNode } from "preact";
import type { Place } from "../hrefs.ts";
import { RepoFrame } from "../repos/frame.tsx";
import { KnotReader } from "../repos/knot.ts";
import { repoOfPage, type RepoView } from "../repos/lookup.ts";
import { type Feed, sendFeed } from "../web/feed.ts";
import { sendHtml, sendPage } from "../web/layout.tsx";
import { PageError } from "../web/page-error.ts";
import { Empty } from "../web/panels.tsx";
import { type Viewer, viewerOf } from "../web/request-state.tsx";
import type { CodeContext } from "./context.ts";
import { missingPathPage } from "./missing-path.tsx";
import type { PageCache } from "./page-cache.ts";

/** A path at a ref of one repository, which is all that a component needs to link to its neighbours. */
export interface CodePlace extends Place {
  repo: RepoView;
}

/** What a request for one of a repository's code pages names, and what its page can be loaded with. */
export interface CodeRequest<Context = CodeContext> extends CodePlace {
  context: Context;
  knot: KnotReader;
  viewer: Viewer | undefined;
  /** Gives an empty string if the address has no such parameter. */
  query(name: string): string;
  /** The number of the page in a long list, counted from 1. */
  page: number;
}

export type Reply = VNode | Download | Feed | { redirect: string };

export type CodeParams = { owner: string; repo: string; ref?: string; path?: string[] };

/** Serves what `load` gives. A failure shows under the repository's own heading and tabs. */
export function codeRoute<Context extends CodeContext>(
  context: Context,
  load: (request: CodeRequest<Context>) => Promise<Reply>,
  cache?: PageCache,
): RequestHandler<CodeParams> {
  return async ({ params, originalUrl }, response) => {
    const repo = await repoOfPage(context, params);
    const key = await cache?.keyOf(repo, response);
    const kept = key && cache?.get(key);
    if (kept) return sendHtml(response, kept);
    const viewer = viewerOf(response);
    const knot = new KnotReader(context, repo, viewer);
    const search = new URL(originalUrl, "http://localhost").searchParams;
    const query = (name: string): string => search.get(name) ?? "";
    const request: CodeRequest<Context> = {
      context,
      repo,
      viewer,
      knot,
      ref: params.ref ?? query("ref"),
      path: (params.path ?? []).filter(Boolean).join("/"),
      query,
      page: /^[1-9]\d{0,5}$/.test(query("page")) ? Number(query("page")) : 1,
    };
    const reply = await load(request).catch((error: unknown) => {
      if (!(error instanceof PageError)) throw error;
      response.status(error.status);
      return missingPathPage(request, error) ?? <FailurePage repo={repo} error={error} />;
    });

    if (isValidElement(reply)) {
      const html = sendPage(response, reply);
      if (key && response.statusCode === 200 && !knot.hasFailed) cache?.set(key, html);
    } else if ("redirect" in reply) response.redirect(reply.redirect);
    else if ("entries" in reply) sendFeed(response, context.config.publicUrl, reply);
    else if (reply instanceof Download) await reply.send(response.req, response);
  };
}

/** The `limit` and `cursor` of the page that was asked for. */
export function pageParams(
  { page }: CodeRequest,
  limit: number,
): { limit: number; cursor: string } {
  return { limit, cursor: String((page - 1) * limit) };
}

function FailurePage({ repo, error }: { repo: RepoView; error: PageError }): VNode {
  return (
    <RepoFrame repo={repo} tab="Overview" title={error.title}>
      <Empty icon={error.status === 404 ? SearchX : TriangleAlert} title={error.title}>
        {error.message}
      </Empty>
    </RepoFrame>
  );
}
