import { repoUri } from "@skein/atproto/names";
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { XrpcError } from "@skein/atproto/xrpc/error";
import type { Input, Output, Queries } from "@skein/lexicons/types";
import { lexicons } from "@skein/lexicons/validate";
import { describeError } from "@skein/runtime/errors";
import { serverClient } from "../auth/viewer.ts";
import type { CiContext } from "../ci/context.ts";
import type { RepoView } from "../repos/lookup.ts";
import { allows } from "../repos/rights.ts";
import { PageError } from "../web/page-error.ts";
import type { Viewer } from "../web/request-state.tsx";

export const PANEL_TIMEOUT_MS = 1500;
const PAGE_TIMEOUT_MS = 15_000;

type EvidenceQuery = Extract<keyof Queries, `dev.skein.ci.${string}`>;

/** The spindle lacks these queries, or keeps their answers from this viewer. */
export class NoEvidence extends PageError {}

/** Reads one repository's evidence from its spindle. Every failure is a `PageError`. */
export class EvidenceReader {
  readonly context: CiContext;
  readonly repo: RepoView;
  readonly #viewer: Viewer | undefined;

  constructor(context: CiContext, repo: RepoView, viewer: Viewer | undefined) {
    this.context = context;
    this.repo = repo;
    this.#viewer = viewer;
  }

  async read<Nsid extends EvidenceQuery>(
    nsid: Nsid,
    params: Omit<Input<Nsid>, "repo">,
    timeoutMs = PAGE_TIMEOUT_MS,
  ): Promise<Output<Nsid>> {
    const client = await this.#client(timeoutMs);
    return client
      .query(nsid, { repo: repoUri(this.repo), ...params } as never)
      .then((answer) => lexicons.assertValidXrpcOutput(nsid, answer) as Output<Nsid>)
      .catch(this.#fail);
  }

  async artifact(attemptId: string, path: string): Promise<Response> {
    const client = await this.#client(PAGE_TIMEOUT_MS);
    return client
      .download("dev.skein.ci.getArtifact", { repo: repoUri(this.repo), run: attemptId, path })
      .catch(this.#fail);
  }

  async #client(timeoutMs: number): Promise<XrpcClient> {
    const { context, repo } = this;
    if (!repo.spindle)
      throw new NoEvidence(
        404,
        "No spindle",
        "This repository names no spindle, so nothing checks it. Its owner can choose one in its settings.",
      );
    // A spindle learns who reads only where that can change its answer.
    const isNamed =
      repo.isPrivate || (await allows(context, repo, this.#viewer?.did, "ci.readLimitedLogs"));
    return serverClient(context, "spindle", repo.spindle, {
      viewer: isNamed ? this.#viewer : undefined,
      timeoutMs,
    });
  }

  readonly #fail = (error: unknown): never => {
    const { status, tag } = error instanceof XrpcError ? error : { status: 502, tag: "" };
    const spindle = `The spindle ${this.repo.spindle}`;
    const said = `${spindle} says: ${describeError(error)}.`;
    if (status === 403 || tag === "RepoNotFound")
      throw new NoEvidence(status, "No results to show", said);
    if (/^(Run|Artifact|Ref)NotFound$/.test(tag)) throw new PageError(404, "Not found", said);
    if (status === 404)
      throw new NoEvidence(501, "Not on this spindle", `${spindle} keeps no test results.`);
    if (status === 400) throw new PageError(400, "This cannot be shown", said);
    throw new PageError(502, "The spindle failed", `${spindle} failed: ${describeError(error)}`);
  };
}
