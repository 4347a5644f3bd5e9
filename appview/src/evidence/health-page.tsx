import type { RankedTest } from "@skein/forge/ci/model";
import type { Output } from "@skein/lexicons/types";
import { formatDuration } from "@skein/runtime/duration";
import { Dices, LayoutGrid, Snail } from "lucide-static";
import type { VNode } from "preact";
import type { RepoView } from "../repos/lookup.ts";
import { Field, Submit } from "../web/forms.tsx";
import { Empty, Notice, Panel } from "../web/panels.tsx";
import { testHref, attemptHref } from "./hrefs.ts";
import { StateIcon, Whereabouts } from "./test-parts.tsx";
import type { View, ViewRequest } from "./view.ts";

type HealthData = Output<"dev.skein.ci.getHealth"> & { repo: RepoView };

export async function healthView({ reader, param }: ViewRequest): Promise<View> {
  const health = await reader.read("dev.skein.ci.getHealth", { branch: param("branch") });
  const page = { ...health, repo: reader.repo };
  return {
    title: "Health",
    tab: "health",
    isBusy: false,
    parts: { health: <Health {...page} /> },
    body: <HealthPage {...page} />,
  };
}

function HealthPage(page: HealthData): VNode {
  return (
    <>
      <form class="pipeline-tools">
        <Field name="branch" label="Branch" value={page.branch} />
        <Submit tone="">Show</Submit>
      </form>
      <Health {...page} />
    </>
  );
}

function Health({ repo, commit, areas, areasFault, slowest, flakiest }: HealthData): VNode {
  return (
    <div id="health" class="stack">
      {areasFault && <Notice>{areasFault}</Notice>}
      {areas.length > 0 ? (
        <Panel icon={LayoutGrid} title="Areas" aside={`at ${commit?.slice(0, 7)}`}>
          <ul class="rows">
            {areas.map(({ name, state, reason, paths, run: attempt }) => (
              <li class="ev-row">
                <StateIcon state={state} />
                <div class="grow">
                  <span class="title">{name}</span> <span class="ev-pill">{state}</span>
                  <p class="meta">
                    {attempt ? (
                      <a class="meta ev-wraps" href={attemptHref(repo, attempt.id)}>
                        {reason}
                      </a>
                    ) : (
                      reason
                    )}
                  </p>
                </div>
                <code class="ev-aside quiet">{paths?.join(", ")}</code>
              </li>
            ))}
          </ul>
        </Panel>
      ) : (
        !areasFault && (
          <Empty
            icon={LayoutGrid}
            title="No areas yet"
            code={"server: [src/server]\ndocs: [docs, README.md]"}
          >
            Name them in <code>.tangled/areas.yml</code>, and list them under a workflow's{" "}
            <code>observes</code>.
          </Empty>
        )
      )}
      <div class="ev-halves">
        <Panel icon={Snail} title="Slowest">
          <Ranking
            repo={repo}
            items={slowest}
            show={formatDuration}
            none="No step has run on this branch."
          />
        </Panel>
        <Panel icon={Dices} title="Flakiest">
          <Ranking
            repo={repo}
            items={flakiest}
            show={(count) => `${count} flaky run${count > 1 ? "s" : ""}`}
            none="No test has both passed and failed with the same inputs."
          />
        </Panel>
      </div>
    </div>
  );
}

interface RankingProps {
  repo: RepoView;
  items: RankedTest[];
  show(value: number): string;
  none: string;
}

function Ranking({ repo, items, show, none }: RankingProps): VNode {
  if (items.length === 0) return <p class="plain quiet">{none}</p>;
  return (
    <ul class="rows">
      {items.map(({ process: testId, workflow, path, title, value }) => (
        <li>
          <div class="grow">
            <a class="ev-name" href={testHref(repo, testId)}>
              {title}
            </a>
            <Whereabouts workflow={workflow} path={path} />
          </div>
          <span class="meta">{show(value)}</span>
        </li>
      ))}
    </ul>
  );
}
