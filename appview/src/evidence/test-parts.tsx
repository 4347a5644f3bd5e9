import type { TestResult } from "@skein/forge/ci/model";
import type { Defs } from "@skein/lexicons/types";
import { formatDuration } from "@skein/runtime/duration";
import {
  CircleCheck,
  CircleDashed,
  CircleHelp,
  CircleX,
  Hourglass,
  SkipForward,
} from "lucide-static";
import type { VNode } from "preact";
import { StepIcon } from "../logs/steps.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { Icon } from "../web/icon.tsx";
import { testHref } from "./hrefs.ts";

export type Area = Defs["dev.skein.ci.defs#area"];

const LOOKS: Record<TestResult["status"] | Area["state"], { icon: string; tone: string }> = {
  passed: { icon: CircleCheck, tone: "good" },
  fresh: { icon: CircleCheck, tone: "good" },
  failed: { icon: CircleX, tone: "bad" },
  stale: { icon: Hourglass, tone: "busy" },
  skipped: { icon: SkipForward, tone: "" },
  unfinished: { icon: CircleDashed, tone: "busy" },
  unknown: { icon: CircleHelp, tone: "" },
};

export function StateIcon({ state }: { state: keyof typeof LOOKS }): VNode {
  return (
    <span class={`ev-state ${LOOKS[state].tone}`} title={state}>
      <Icon svg={LOOKS[state].icon} />
      <span class="unseen">{state}</span>
    </span>
  );
}

export function TestRow({
  repo,
  test,
  workflow,
}: {
  repo: RepoView;
  test: TestResult;
  /** This is for a list that holds several workflows' results. */
  workflow?: string;
}): VNode {
  const { path, title, status, durationMs, message, flaky, carried, allowed } = test;
  return (
    <li class="ev-row">
      {allowed ? <StepIcon status="allowed" /> : <StateIcon state={status} />}
      <div class="grow">
        <a class="ev-name" href={testHref(repo, test.process)}>
          {title}
        </a>{" "}
        {flaky && <span class="ev-pill flaky">Flaky</span>}{" "}
        {allowed && <span class="ev-pill flaky">Allowed to fail</span>}{" "}
        {carried && <span class="ev-pill">Earlier run</span>}
        <Whereabouts workflow={workflow} path={path} />
      </div>
      {durationMs !== undefined && <span class="meta">{formatDuration(durationMs)}</span>}
      <Message text={message} />
    </li>
  );
}

export function Whereabouts({ workflow, path }: { workflow?: string; path: string }): VNode | null {
  const text = [workflow, path].filter(Boolean).join(" · ");
  return text ? <p class="meta">{text}</p> : null;
}

export function Message({ text }: { text: string | undefined }): VNode | null {
  return text ? (
    <pre class="ev-message" tabIndex={0}>
      {text}
    </pre>
  ) : null;
}
