import { ChevronRight, GitBranch, GitCompareArrows, History } from "lucide-static";
import type { VNode } from "preact";
import { compareHref, refHref } from "../../hrefs.ts";
import type { Branch } from "../../repos/knot-answers.ts";
import type { RepoView } from "../../repos/lookup.ts";
import { Ago } from "../../web/format.tsx";
import { Icon } from "../../web/icon.tsx";
import { PageLinks } from "../../web/paging.tsx";
import { Empty, Panel } from "../../web/panels.tsx";
import { counted } from "../parts.tsx";
import { pageParams, type Reply, type CodeRequest } from "../request.tsx";
import { RefsFrame } from "./refs-frame.tsx";

const PAGE_SIZE = 100;
const STALE_DAYS = 90;

export async function branchesPage(request: CodeRequest): Promise<Reply> {
  const { knot, repo, page } = request;
  const [{ branches }, main] = await Promise.all([
    knot.read("sh.tangled.repo.branches", pageParams(request, PAGE_SIZE)),
    knot.defaultBranch(),
  ]);

  return <BranchesPage {...{ repo, branches, main, page }} />;
}

interface BranchesPageProps {
  repo: RepoView;
  branches: Branch[];
  /** The name of the default branch. */
  main: string;
  page: number;
}

function BranchesPage({ repo, branches, main, page }: BranchesPageProps): VNode {
  const isStale = ({ name, tip }: Branch): boolean =>
    name !== main && Date.now() - Date.parse(tip.when) > STALE_DAYS * 86_400_000;
  const ordered = branches
    .toReversed()
    .sort((a, b) => Number(b.name === main) - Number(a.name === main));
  const { active, stale } = Object.groupBy(ordered, (branch) =>
    isStale(branch) ? "stale" : "active",
  );
  const rows = (list: Branch[]): VNode => (
    <ul class="rows">
      {list.map(({ name, tip }) => (
        <li>
          <div class="grow">
            <div class="line">
              <a class="title clip" href={refHref("tree", repo, name)}>
                {name}
              </a>
              {name === main && <span class="seal">Default</span>}
            </div>
            <div class="meta clip">
              <Ago time={tip.when} /> · {tip.author} · {tip.subject}
            </div>
          </div>
          {name !== main && (
            <a
              class="tool"
              title={`Compare ${name} with ${main}`}
              href={compareHref(repo, main, name)}
            >
              <Icon svg={GitCompareArrows} />
            </a>
          )}
          <a class="tool" title={`Commits in ${name}`} href={refHref("commits", repo, name)}>
            <Icon svg={History} />
          </a>
        </li>
      ))}
    </ul>
  );
  return (
    <RefsFrame repo={repo} current="Branches">
      {branches.length === 0 && (
        <Empty icon={GitBranch} title="No branches here" code="git push -u origin HEAD">
          Push one, and it shows here.
        </Empty>
      )}
      {active && (
        <Panel icon={GitBranch} title="Active branches">
          {rows(active)}
        </Panel>
      )}
      {stale && (
        <details class="panel fold" open={!active}>
          <summary class="line">
            <Icon svg={ChevronRight} />
            <b class="grow">{counted(stale.length, "stale branch", "stale branches")}</b>
            <span class="meta">No commit in {STALE_DAYS} days</span>
          </summary>
          {rows(stale)}
        </details>
      )}
      <PageLinks page={page} hasMore={branches.length === PAGE_SIZE} />
    </RefsFrame>
  );
}
