import { formatDuration } from "@skein/runtime/duration";
import { Ago } from "../web/format.tsx";
import { PageError } from "../web/page-error.ts";
import { Message, runHref, StateIcon } from "./parts.tsx";
import type { View, ViewRequest } from "./view.ts";

export async function testView({ reader, id }: ViewRequest): Promise<View> {
  const { history } = await reader.read("dev.skein.ci.getHistory", { process: id });
  const latest = history[0]?.observation;
  if (!latest)
    throw new PageError(404, "Test not found", "No recent run has a result for this test.");
  const body = (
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
        {history.map(
          ({ run, scope, observation: { status, step, durationMs, message, carried } }) => (
            <li class="ev-row">
              <StateIcon state={status} />
              <div class="grow">
                <a class="ev-name" href={`${runHref(reader.repo, run.id)}?step=${step}`}>
                  {run.workflow} on <code>{run.commit.slice(0, 7)}</code>
                </a>{" "}
                {carried && <span class="ev-pill">Earlier run</span>}
                <p class="meta">
                  attempt {run.attempt} · inputs <code>{scope.inputs.slice(0, 12)}</code> ·{" "}
                  <Ago time={run.createdAt} />
                </p>
              </div>
              {durationMs !== undefined && <span class="meta">{formatDuration(durationMs)}</span>}
              <Message text={message} />
            </li>
          ),
        )}
      </ul>
    </div>
  );
  return { title: latest.title, isBusy: false, parts: { history: body }, body };
}
