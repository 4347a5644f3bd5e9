import { listMaintainers } from "@skein/atproto/records/collaborators";
import { Router } from "express";
import type { AppviewContext } from "../context.ts";
import { labelsOf } from "../labels/store.ts";
import { peopleOf } from "../people/names.tsx";
import { sendPage } from "../web/layout.tsx";
import { pagingOf, queryText } from "../web/paging.tsx";
import { requireViewer } from "../web/visit.tsx";
import { issueActions } from "./actions.ts";
import { IssuePage } from "./issue-page.tsx";
import { IssuesPage, NewIssuePage } from "./list-page.tsx";
import { countIssues, listIssues } from "./queries.ts";
import { issueOfPage, repoWithIssues, threadOf } from "./thread.ts";

export function issueRoutes(context: AppviewContext): Router {
  const { db, identity } = context;
  const didOf = async (name: string): Promise<string> =>
    name && ((await identity.resolve(name).catch(() => undefined)) ?? name);
  return Router()
    .get("/:owner/:repo/issues", async (request, response) => {
      const repo = await repoWithIssues(context, request.params);
      const [query = "", label = "", author = "", assignee = ""] = [
        "q",
        "label",
        "author",
        "assignee",
      ].map((name) => queryText(request, name));
      const state = queryText(request, "state") === "closed" ? "closed" : "open";
      const paging = pagingOf(request);
      const issues = await listIssues(context, repo, {
        ...paging,
        state,
        query,
        label,
        authorDid: await didOf(author),
        assigneeDid: await didOf(assignee),
      });
      const counts = {
        open: await countIssues(db, repo, "open"),
        closed: await countIssues(db, repo, "closed"),
      };
      const choices = {
        labels: await labelsOf(db, repo),
        maintainers: await peopleOf(context, await listMaintainers(db, repo)),
      };
      sendPage(
        response,
        <IssuesPage
          {...{ repo, issues, counts, paging, ...choices }}
          filter={{ state, query, label, author, assignee }}
        />,
      );
    })
    .get("/:owner/:repo/issues/new", async ({ params }, response) => {
      requireViewer(response);
      sendPage(response, <NewIssuePage repo={await repoWithIssues(context, params)} />);
    })
    .get("/:owner/:repo/issues/:number", async ({ params }, response) => {
      const repo = await repoWithIssues(context, params);
      const issue = await issueOfPage(context, repo, params.number);
      const candidates = await peopleOf(context, [
        ...(await listMaintainers(db, repo)),
        issue.did,
        ...issue.assignees.map(({ did }) => did),
      ]);
      sendPage(
        response,
        <IssuePage
          repo={repo}
          issue={issue}
          thread={await threadOf(context, repo, issue)}
          labels={await labelsOf(db, repo)}
          candidates={candidates}
        />,
      );
    })
    .use(issueActions(context));
}
