// Errors and likely mistakes in workflow files, and why sound ones did not run.
import { repoUri } from "@skein/atproto/names";
import { shortRefName } from "@skein/git/ref-names";
import type { Finding, Output } from "@skein/lexicons/types";
import { lexicons } from "@skein/lexicons/validate";
import { TriangleAlert } from "lucide-static";
import type { VNode } from "preact";
import { serverClient } from "../auth/viewer.ts";
import type { CiContext } from "../ci/context.ts";
import { detailsOf } from "../ci/details.ts";
import type { PipelineView } from "../ci/queries.ts";
import { StatusIcon } from "../ci/status.tsx";
import { commitHref } from "../hrefs.ts";
import type { RepoView } from "../repos/lookup.ts";
import { WithCode } from "../web/format.tsx";
import { Icon } from "../web/icon.tsx";
import type { Viewer } from "../web/request-state.tsx";

const KNOT_TIMEOUT_MS = 1000;
const QUERY = "dev.skein.pipeline.listDiagnostics";

/** A knot that is slow, or is one of Tangled's, says nothing. */
async function askKnot(
  context: CiContext,
  repo: RepoView,
  viewer: Viewer | undefined,
  which: { commit?: string; ref?: string },
): Promise<{ findings: Finding[]; commit?: string; ref?: string }> {
  const options = { viewer: repo.isPrivate ? viewer : undefined, timeoutMs: KNOT_TIMEOUT_MS };
  try {
    const answer = await serverClient(context, "knot", repo.knot, options).query(QUERY, {
      repo: repoUri(repo),
      ...which,
    });
    const {
      diagnostics,
      warnings = [],
      ...push
    } = lexicons.assertValidXrpcOutput(QUERY, answer) as Output<typeof QUERY>;
    const mistakes = warnings.map((each): Finding => ({ ...each, kind: "warning" }));
    return { ...push, findings: [...diagnostics, ...mistakes] };
  } catch {
    return { findings: [] };
  }
}

/** An older knot keeps its findings by commit, and of those only the errors hold for every ref. */
export async function pipelineFindings(
  context: CiContext,
  repo: RepoView,
  pipeline: PipelineView,
  viewer: Viewer | undefined,
): Promise<Finding[]> {
  const own = detailsOf(pipeline).findings;
  if (own || pipeline.broken.length === 0) return own ?? [];
  const { findings } = await askKnot(context, repo, viewer, { commit: pipeline.sha });
  return findings.filter(({ kind }) => kind === "error");
}

/** This is for a commit's page. `errorsOnly` leaves out the files that were only skipped. */
export async function notRunPanel(
  context: CiContext,
  repo: RepoView,
  commit: string,
  viewer: Viewer | undefined,
  { errorsOnly = false } = {},
): Promise<VNode | null> {
  const { findings } = await askKnot(context, repo, viewer, { commit });
  return <Findings findings={findings.filter(({ kind }) => !errorsOnly || kind !== "skipped")} />;
}

/** These are the likely mistakes in the workflow files of a branch's latest push. */
export interface PushWarnings {
  commit: string;
  pushedRef: string;
  warnings: Finding[];
}

/**
 * The list of pipelines needs these, since a mistake that kept everything from running has no row.
 */
export async function latestPushWarnings(
  context: CiContext,
  repo: RepoView,
  branch: string,
  viewer: Viewer | undefined,
): Promise<PushWarnings | undefined> {
  const which = branch ? { ref: `refs/heads/${branch}` } : {};
  const { findings, commit, ref } = await askKnot(context, repo, viewer, which);
  const warnings = findings.filter(({ kind }) => kind === "warning");
  return commit && ref && warnings.length > 0 ? { commit, pushedRef: ref, warnings } : undefined;
}

export function WarningsPanel({
  repo,
  commit,
  pushedRef,
  warnings,
}: PushWarnings & { repo: RepoView }): VNode {
  return (
    <section class="panel" aria-label="Warnings">
      <header>
        <h2>
          The latest push, of{" "}
          <a href={commitHref(repo, commit)}>
            <code>{commit.slice(0, 7)}</code>
          </a>{" "}
          to {shortRefName(pushedRef)}, has warnings
        </h2>
      </header>
      <ul class="rows checks">{warnings.map(FindingRow)}</ul>
    </section>
  );
}

export function Findings({ findings }: { findings: Finding[] }): VNode | null {
  if (findings.length === 0) return null;
  const kinds = ["error", "warning", "skipped"];
  return (
    <ul id="findings" class="panel rows checks" aria-label="Notes on the workflow files">
      {findings.toSorted((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind)).map(FindingRow)}
    </ul>
  );
}

function FindingRow({ file, kind, line, message }: Finding): VNode {
  const what =
    kind === "skipped"
      ? "was skipped"
      : `has ${kind === "error" ? "an error" : "a warning"} on line ${line}`;
  return (
    <li>
      {kind === "warning" ? (
        <Icon svg={TriangleAlert} class="warned" />
      ) : (
        <StatusIcon status={kind === "error" ? "failed" : "skipped"} />
      )}
      <span class="grow">
        {`${file} ${what}: `}
        <WithCode text={message} />
      </span>
    </li>
  );
}
