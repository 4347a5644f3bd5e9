import { repoUri } from "@skein/atproto/names";
import type { VNode } from "preact";
import { serverClient, type Viewer } from "../auth/viewer.ts";
import type { AppviewContext } from "../context.ts";
import type { RepoView } from "../repos/lookup.ts";
import { StatusIcon } from "./status.tsx";

const KNOT_TIMEOUT_MS = 1000;

/** Why workflows did not run on a commit. A knot that is slow, or is one of Tangled's, says nothing. */
export async function notRunPanel(
  context: AppviewContext,
  repo: RepoView,
  commit: string,
  viewer: Viewer | undefined,
  { errorsOnly = false } = {},
): Promise<VNode | null> {
  const options = { viewer: repo.isPrivate ? viewer : undefined, timeoutMs: KNOT_TIMEOUT_MS };
  const diagnostics = await serverClient(context, "knot", repo.knot, options)
    .query("dev.skein.pipeline.listDiagnostics", { repo: repoUri(repo), commit })
    .then((answer) =>
      answer.diagnostics
        .filter(({ kind }) => !errorsOnly || kind === "error")
        .map(({ file, kind, line, message }) => ({
          isError: kind === "error",
          text:
            kind === "error"
              ? `${file} has an error on line ${line}: ${message}`
              : `${file} was skipped: ${message}`,
        })),
    )
    .catch(() => []);
  if (diagnostics.length === 0) return null;
  return (
    <ul class="panel rows checks" aria-label="Workflows that did not run">
      {diagnostics.map(({ isError, text }) => (
        <li>
          <StatusIcon status={isError ? "failed" : "unattached"} />
          <span class="grow">{text}</span>
        </li>
      ))}
    </ul>
  );
}
