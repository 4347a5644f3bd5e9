import type { WireComparison } from "@skein/lexicons/git-shapes";
import { UserError } from "@skein/runtime/errors";
import type { Session } from "@skein/atproto/session";
import { hasTag, isUnsupported } from "@skein/atproto/xrpc/error";
import { type Branch, wireName } from "./views.ts";

/** The commits that a branch has and its target lacks. */
export interface Series {
  /** The merge base, where the knot tells it. */
  base?: string;
  head: string;
  commits: { commit: string; message: string; changeId?: string; mail: Buffer }[];
}

/** The commits that a branch has and its target lacks. A fork's knot first fetches the target. */
export async function readSeries(
  session: Session,
  source: Branch,
  target: Branch,
): Promise<Series> {
  const knot = session.service("knot", source.knotUrl);
  const isFork = source.uri !== target.uri;
  if (!isFork && source.branch === target.branch)
    throw new UserError(`${source.branch} cannot be both the source and the target.`);
  if (isFork) {
    const refs = { forkRef: source.branch, remoteRef: target.branch };
    await knot.procedure("sh.tangled.repo.hiddenRef", { repo: source.uri, ...refs });
  }
  const { did, name } = wireName(source);
  const repo = `${did}/${name}`;
  const base = isFork ? `refs/hidden/${source.branch}/${target.branch}` : target.branch;
  const series = await knot
    .query("dev.skein.repo.getSeries", { repo, base, head: source.branch })
    .then(
      ({ patches, ...ends }): Series => ({
        ...ends,
        commits: patches.map((each) => ({ ...each, mail: Buffer.from(each.mail, "base64") })),
      }),
      async (error: unknown) => {
        if (!isUnsupported(error)) throw error;
        const params = { repo, rev1: base.replace(/^refs\//, ""), rev2: source.branch };
        return fromComparison(
          (await knot.query("sh.tangled.repo.compare", params)) as WireComparison | undefined,
        );
      },
    );
  if (series.commits.length === 0)
    throw new UserError(`${target.branch} already has every commit of ${source.branch}.`);
  return series;
}

function fromComparison(comparison: WireComparison | undefined): Series {
  if (!comparison) throw new UserError("The knot does not have the source repository.");
  return {
    head: comparison.rev2,
    commits: (comparison.format_patch ?? []).map(({ SHA, Title, Body, RawHeaders, Raw }) => ({
      commit: SHA,
      message: `${Title}\n\n${Body}`,
      changeId: RawHeaders?.["Change-Id"]?.[0],
      mail: Buffer.from(`${Raw}\n`),
    })),
  };
}

export function describeCommit(message: string): { title: string; body: string } {
  const [title = "", ...rest] = message.trim().split("\n");
  return { title: title || "(no message)", body: rest.join("\n").trim() };
}

/** Returns nothing if the knot says that there is no such branch. */
export async function readBranchTip(session: Session, branch: Branch): Promise<string | undefined> {
  const { did, name } = wireName(branch);
  const knot = session.anonymous("knot", branch.knotUrl);
  const params = { repo: `${did}/${name}`, name: branch.branch };
  return knot.query("sh.tangled.repo.branch", params).then(
    ({ hash }) => hash,
    (error: unknown) => (isNoBranch(error) ? undefined : Promise.reject(error)),
  );
}

export function isNoBranch(error: unknown): boolean {
  return ["BranchNotFound", "RefNotFound", "RepoNotFound"].some((tag) => hasTag(error, tag));
}
