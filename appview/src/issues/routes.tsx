import { Router } from "express";
import { trackerRoute } from "../threads/list-page.tsx";
import { triageChoices } from "../threads/triage.ts";
import { sendPage } from "../web/layout.tsx";
import { requireViewer } from "../web/request-state.tsx";
import { issueActions } from "./actions.ts";
import type { IssueContext } from "./context.ts";
import { listFixingPulls } from "./fixing-pulls.tsx";
import { IssuePage, NewIssuePage, STATE_LOOKS } from "./issue-page.tsx";
import { countIssues, listIssues } from "./queries.ts";
import type { IssueState } from "./tables.ts";
import { issueOfPage, repoWithIssues, threadOf } from "./thread.ts";

export function issueRoutes(context: IssueContext): Router {
  return Router()
    .get(
      "/:owner/:repo/issues",
      trackerRoute<IssueState, IssueContext>(context, {
        tab: "Issues",
        noun: "issue",
        looks: STATE_LOOKS,
        advice: "Report a fault or ask for a feature with a new issue.",
        hasFeed: true,
        findRepo: repoWithIssues,
        list: listIssues,
        count: countIssues,
      }),
    )
    .get("/:owner/:repo/issues/new", async ({ params }, response) => {
      requireViewer(response);
      const repo = await repoWithIssues(context, params);
      sendPage(response, <NewIssuePage repo={repo} />);
    })
    .get("/:owner/:repo/issues/:number", async ({ params }, response) => {
      const repo = await repoWithIssues(context, params);
      const issue = await issueOfPage(context, repo, params.number);
      const thread = await threadOf(context, repo, issue);
      const choices = await triageChoices(context, repo, issue);
      const fixingPulls = await listFixingPulls(context, repo, issue.number);
      sendPage(response, <IssuePage {...{ repo, issue, thread, fixingPulls, ...choices }} />);
    })
    .use(issueActions(context));
}
