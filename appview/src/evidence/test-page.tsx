import type { TestResult } from "@skein/forge/ci/model";
import type { Output } from "@skein/lexicons/types";
import { formatDuration } from "@skein/runtime/duration";
import type { VNode } from "preact";
import type { RepoView } from "../repos/lookup.ts";
import { Ago } from "../web/format.tsx";
import { PageError } from "../web/page-error.ts";
import { attemptHref } from "./hrefs.ts";
import { Message, StateIcon } from "./test-parts.tsx";
import type { View, ViewRequest } from "./view.ts";

type HistoryEntry = Output<"dev.skein.ci.getHistory">["history"][number];

/** A test's page lists its recent results, newest first. */
interface TestPageData {
  repo: RepoView;
  latest: TestResult;
  history: HistoryEntry[];
}

export async function testView(request: ViewRequest): Promise<View> {
  const page = await loadTestPage(request);
  const body = <TestPage {...page} />;
  return { title: page.latest.title, isBusy: false, parts: { history: body }, body };
}

async function loadTestPage({ reader, id }: ViewRequest): Promise<TestPageData> {
  const { history } = await reader.read("dev.skein.ci.getHistory", { process: id });
  const latest = history[0]?.observation;
  if (!latest)
    throw new PageError(404, "Test not found", "No recent run has a result for this test.");
  return { repo: reader.repo, latest, history };
}

function TestPage({ repo, latest, history }: TestPageData): VNode {
  return (
    <div id="history" class="stack">
      <div>
        <h2>
          {latest.title} {latest.flaky && <span class="ev-pill flaky">Flaky</span>}
        </h2>
        <p class="meta">
          {[latest.path, latest.flaky && "It has both passed and failed with the same inputs."]
            .filter(Boolean)
            .join(" · ")}
        </p>
      </div>
      <ul class="panel rows">
        {history.map((entry) => (
          <HistoryRow repo={repo} entry={entry} />
        ))}
      </ul>
    </div>
  );
}

function HistoryRow({ repo, entry }: { repo: RepoView; entry: HistoryEntry }): VNode {
  const { run: attempt, scope, observation: result } = entry;
  const { status, step, durationMs, message, carried } = result;
  return (
    <li class="ev-row">
      <StateIcon state={status} />
      <div class="grow">
        <a class="ev-name" href={`${attemptHref(repo, attempt.id)}?step=${step}`}>
          {attempt.workflow} on <code>{attempt.commit.slice(0, 7)}</code>
        </a>{" "}
        {carried && <span class="ev-pill">Earlier run</span>}
        <p class="meta">
          attempt {attempt.attempt} · inputs <code>{scope.inputs.slice(0, 12)}</code> ·{" "}
          <Ago time={attempt.createdAt} />
        </p>
      </div>
      {durationMs !== undefined && <span class="meta">{formatDuration(durationMs)}</span>}
      <Message text={message} />
    </li>
  );
}
