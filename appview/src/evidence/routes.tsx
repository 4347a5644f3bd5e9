import { posix } from "node:path";
import { Download } from "@skein/atproto/xrpc/download";
import { type Request, type Response, Router } from "express";
import type { CiContext } from "../ci/context.ts";
import { RepoFrame } from "../repos/frame.tsx";
import { repoOfPage } from "../repos/lookup.ts";
import { sendPage } from "../web/layout.tsx";
import { queryText } from "../web/paging.tsx";
import { viewerOf, requestStateOf } from "../web/request-state.tsx";
import { attemptView } from "./attempt-page.tsx";
import { checksParts } from "./checks.tsx";
import { MAX_FOLLOWED_COMMITS, statusLinkParts } from "./commit-statuses.tsx";
import { healthView } from "./health-page.tsx";
import { streamParts } from "./live.tsx";
import { EvidenceReader } from "./spindle.ts";
import { CiTabs } from "./tabs.tsx";
import { testView } from "./test-page.tsx";
import type { View, ViewRequest } from "./view.ts";

const VIEWS: Record<string, (request: ViewRequest) => Promise<View>> = {
  "runs/:id": attemptView,
  "tests/:id": testView,
  health: healthView,
};

export function evidenceRoutes(context: CiContext): Router {
  const router = Router();
  const route = (
    path: string,
    serve: (asked: ViewRequest, request: Request, response: Response) => Promise<void>,
  ): void =>
    void router.get<{ owner: string; repo: string; id?: string }>(
      `/:owner/:repo/${path}`,
      async (request, response) => {
        const reader = new EvidenceReader(
          context,
          await repoOfPage(context, request.params),
          viewerOf(response),
        );
        const param = (name: string): string | undefined => queryText(request, name) || undefined;
        await serve({ reader, id: request.params.id ?? "", param }, request, response);
      },
    );

  for (const [path, load] of Object.entries(VIEWS)) {
    route(path, async (asked, request, response) => {
      const address = new URL(request.originalUrl, "http://localhost");
      address.searchParams.delete("live");
      if (asked.param("live")) {
        // The links in its parts lead to the page, not to the stream.
        requestStateOf(response).path = address.pathname + address.search;
        return streamParts(context, response, () => load(asked));
      }
      const { title, tab, body } = await load(asked);
      const { repo } = asked.reader;
      address.searchParams.set("live", "1");
      sendPage(
        response,
        <RepoFrame repo={repo} tab="Pipelines" title={title} live={address.search}>
          <div class="stack">
            <CiTabs repo={repo} current={tab} />
            {body}
          </div>
        </RepoFrame>,
      );
    });
  }

  route("runs/:id/artifact", async ({ reader, id }, request, response) => {
    const path = String(request.query.path ?? "");
    const { body, headers } = await reader.artifact(id, path);
    const length = headers.has("content-encoding")
      ? undefined
      : (headers.get("content-length") ?? undefined);
    const details = {
      type: "application/octet-stream",
      filename: posix.basename(path),
      headers: { "content-length": length },
    };
    await new Download(body ?? [], details).send(request, response);
  });
  route("checks/live", ({ reader, param }, _request, response) =>
    streamParts(context, response, () =>
      checksParts(reader, param("commit") ?? "", {
        pipeline: param("pipeline"),
        workflow: param("workflow"),
        attempt: param("attempt"),
      }),
    ),
  );
  route("checks/marks", ({ reader }, { query }, response) => {
    const commits = [query.commit ?? []].flat().slice(0, MAX_FOLLOWED_COMMITS).map(String);
    return streamParts(context, response, () => statusLinkParts(reader, commits));
  });
  return router;
}
