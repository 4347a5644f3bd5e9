import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { XrpcError } from "@skein/atproto/xrpc/error";
import type { Input, Queries } from "@skein/lexicons/types";
import { describeError } from "@skein/runtime/errors";
import { httpOrigin } from "@skein/runtime/hosts";
import { serverClient } from "../auth/viewer.ts";
import { PageError } from "../web/page-error.ts";
import type { Viewer } from "../web/request-state.tsx";
import type { CoreContext } from "./context.ts";
import { ANSWERS, type AnswerTo, type KnotQuery } from "./knot-answers.ts";
import type { RepoView } from "./lookup.ts";
import type { Repo } from "./store.ts";

/** For a panel that its page can do without, and for what a page is about. */
const PANEL_TIMEOUT_MS = 4000;
const PAGE_TIMEOUT_MS = 25_000;

const NOT_FOUND_TITLES = new Map([
  ["RefNotFound", "No such branch, tag or commit"],
  ["RevisionNotFound", "No such branch, tag or commit"],
  ["PathNotFound", "No such file or folder"],
  ["FileNotFound", "No such file"],
  ["TagNotFound", "No such tag"],
  ["RepoNotFound", "The knot does not have this repository"],
]);

type Params<Nsid extends keyof Queries> = Omit<Input<Nsid>, "repo">;

/** One panel's data, or why it has none. */
export type Answer<Value> = { value: Value; fault?: never } | { value?: never; fault: KnotFault };

export class KnotFault extends PageError {
  /** The knot's own word for it. `Unsupported` if the knot lacks the method. */
  readonly tag: string;

  constructor(status: number, title: string, message: string, tag: string) {
    super(status, title, message);
    this.tag = tag;
  }
}

export function httpCloneUrl(repo: Repo, dev: boolean, owner: string = repo.ownerDid): string {
  return `${httpOrigin(repo.knot, dev)}/${owner}/${repo.name}`;
}

/** Where a knot that does not say otherwise listens for SSH. */
export function usualSshOrigin({ knot }: Repo): string {
  return `ssh://git@${knot.replace(/:\d+$/, "")}`;
}

/** Reads one repository from its knot. Every failure is a `KnotFault`. */
export class KnotReader {
  hasFailed = false;
  readonly #context: CoreContext;
  readonly #repo: RepoView;
  readonly #viewer: Viewer | undefined;

  constructor(context: CoreContext, repo: RepoView, viewer: Viewer | undefined) {
    this.#context = context;
    this.#repo = repo;
    // A knot learns who reads only when it must.
    this.#viewer = repo.isPrivate ? viewer : undefined;
  }

  async read<Nsid extends KnotQuery>(
    nsid: Nsid,
    params: Params<Nsid>,
    timeoutMs = PAGE_TIMEOUT_MS,
  ): Promise<AnswerTo<Nsid>> {
    const answer = await this.#client(timeoutMs).query(nsid, this.#named(params)).catch(this.#fail);
    if (answer === undefined)
      this.#fail(new XrpcError(404, "RepoNotFound", "it gave an empty answer"));
    const { data, success } = ANSWERS[nsid].safeParse(answer);
    return success
      ? (data as AnswerTo<Nsid>)
      : this.#fail(new Error("its answer has an unknown form"));
  }

  panel<Nsid extends KnotQuery>(nsid: Nsid, params: Params<Nsid>): Promise<Answer<AnswerTo<Nsid>>> {
    return this.read(nsid, params, PANEL_TIMEOUT_MS).then(
      (value) => ({ value }),
      (fault: KnotFault) => ({ fault }),
    );
  }

  async defaultBranch(): Promise<string> {
    return (await this.read("sh.tangled.repo.getDefaultBranch", {}, PANEL_TIMEOUT_MS)).name;
  }

  download<Nsid extends keyof Queries>(nsid: Nsid, params: Params<Nsid>): Promise<Response> {
    return this.#client(PAGE_TIMEOUT_MS).download(nsid, this.#named(params)).catch(this.#fail);
  }

  #client(timeoutMs: number): XrpcClient {
    return serverClient(this.#context, "knot", this.#repo.knot, {
      viewer: this.#viewer,
      timeoutMs,
    });
  }

  #named(params: object): never {
    const { repoDid, ownerDid, name } = this.#repo;
    return { repo: repoDid ?? `${ownerDid}/${name}`, ...params } as never;
  }

  readonly #fail = (error: unknown): never => {
    this.hasFailed = true;
    const { status, tag } = error instanceof XrpcError ? error : { status: 502, tag: "" };
    const knot = `The knot ${this.#repo.knot}`;
    const said = `${knot} says: ${describeError(error)}.`;
    const missing = NOT_FOUND_TITLES.get(tag);
    if (missing) throw new KnotFault(404, missing, said, tag);
    if (status === 404) {
      const advice = `${knot} does not offer this. Clone the repository, and use git.`;
      throw new KnotFault(501, "Not on this knot", advice, "Unsupported");
    }
    if (status < 500)
      throw new KnotFault(status === 413 ? 413 : 400, "This cannot be shown", said, tag);
    throw new KnotFault(502, "The knot failed", `${knot} failed: ${describeError(error)}`, tag);
  };
}
