// Links an issue back to the pull requests that say they fix it.
import type { ThreadState } from "@skein/forge/threads/state";
import { GitPullRequest } from "lucide-static";
import type { VNode } from "preact";
import { notHidden } from "../moderation/hidden.ts";
import type { RepoView } from "../repos/lookup.ts";
import { stateColumn } from "../threads/state.ts";
import { Panel } from "../web/panels.tsx";
import type { IssueContext } from "./context.ts";

const MAX_SHOWN = 20;

/** A pull request that names an issue with words such as "Fixes #3". */
export interface FixingPull {
  number: number;
  title: string;
  state: ThreadState;
}

export async function listFixingPulls(
  { db }: Pick<IssueContext, "db">,
  repo: RepoView,
  issueNumber: number,
): Promise<FixingPull[]> {
  const state = await stateColumn<ThreadState>(db, repo, "pull");
  return db
    .selectFrom("pullFixes")
    .innerJoin("pulls", "pulls.uri", "pullFixes.pull")
    .innerJoin("pullNumbers", "pullNumbers.uri", "pulls.uri")
    .select(["number", "title", state.as("state")])
    .where("issueNumber", "=", issueNumber)
    .where("pulls.repo", "=", repo.uri)
    .where("pullNumbers.repo", "=", repo.uri)
    .where(notHidden("pulls.did"))
    .orderBy("number", "desc")
    .limit(MAX_SHOWN)
    .execute();
}

export function FixingPulls({
  repo,
  pulls,
}: {
  repo: RepoView;
  pulls: FixingPull[];
}): VNode | null {
  if (pulls.length === 0) return null;
  return (
    <Panel icon={GitPullRequest} title="Pull requests that fix it">
      <ul class="rows">
        {pulls.map(({ number, title, state }) => (
          <li>
            <a class="grow clip plain-link" href={`${repo.href}/pulls/${number}`}>
              !{number} {title}
            </a>
            <span class="meta">{state}</span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
