// Asks git where a local branch is published, which may be under another name or in a fork.
import { pathIn } from "../forge/remotes.ts";
import { askGit } from "./git.ts";

/** A local branch as a remote has it, or will have it. */
export interface PushedBranch {
  /** Its name on the remote. */
  branch: string;
  /** The git remote. It is absent if nothing says which one has the branch. */
  remote?: string;
  /** The repository that the remote pushes to, if that is on a knot. */
  path?: string;
}

const FIELDS = ["push:remotename", "push:remoteref", "upstream:remotename", "upstream:remoteref"];

/**
 * An upstream is either a branch's own copy, or only where it began, as after
 * `git switch -c fix origin/main`. `isBase` names the branches that can only be the second.
 */
export async function findPushedBranch(
  local: string,
  isBase: (branch: string) => Promise<boolean>,
): Promise<PushedBranch> {
  const { branch, remote } = await chooseCopy(local, isBase);
  const url = remote && ((await askGit("remote", "get-url", "--push", "--", remote)) ?? remote);
  return { branch, remote, path: url ? pathIn(url) : undefined };
}

async function chooseCopy(
  local: string,
  isBase: (branch: string) => Promise<boolean>,
): Promise<PushedBranch> {
  const ref = `refs/heads/${local}`;
  const format = ["refname", ...FIELDS].map((field) => `%(${field})`).join("%00");
  const row = (await askGit("for-each-ref", `--format=${format}`, ref))?.split("\0") ?? [];
  if (row[0] !== ref) return { branch: local };
  // The remote `.` is this clone itself.
  const [, pushRemote, pushName, upstreamRemote, upstreamName] = row.map((field) =>
    field === "." ? undefined : field.replace(/^refs\/heads\//, "") || undefined,
  );
  if (pushRemote && pushName) return { branch: pushName, remote: pushRemote };
  if (pushRemote && pushRemote !== upstreamRemote) return { branch: local, remote: pushRemote };
  if (upstreamRemote && upstreamName === local) return { branch: local, remote: upstreamRemote };

  const mode = (await askGit("config", "push.default")) ?? "simple";
  const namesake = await findNamesake(local, pushRemote);
  const asNamed = { branch: local, remote: namesake?.remote };
  if (!upstreamRemote || !upstreamName || (await isBase(upstreamName))) return asNamed;
  const upstream = { branch: upstreamName, remote: upstreamRemote };
  if (mode === "upstream" || mode === "tracking") return upstream;
  if (mode === "current" || mode === "matching") return asNamed;
  // Git itself refuses to choose here, so the copy that has the branch's own commits is meant.
  if (!namesake) return upstream;
  const tip = await askGit("rev-parse", ref);
  const upstreamTip = await askGit("rev-parse", "--verify", "--quiet", `${local}@{upstream}`);
  return upstreamTip === tip && namesake.tip !== tip ? upstream : asNamed;
}

/** Finds a remote's branch of the same name that this one has been at, and so is no stranger's. */
async function findNamesake(
  local: string,
  preferred: string | undefined,
): Promise<{ remote: string; tip: string } | undefined> {
  const ref = `refs/heads/${local}`;
  const remotes = (await askGit("remote"))?.split("\n") ?? [];
  const history = [
    await askGit("rev-parse", ref),
    ...((await askGit("rev-list", "--walk-reflogs", ref, "--"))?.split("\n") ?? []),
  ];
  const found = [];
  for (const remote of new Set([preferred ?? "origin", ...remotes])) {
    const tip = await askGit("rev-parse", "--verify", "--quiet", `refs/remotes/${remote}/${local}`);
    if (tip && history.includes(tip)) found.push({ remote, tip });
  }
  return found.toSorted((a, b) => history.indexOf(a.tip) - history.indexOf(b.tip))[0];
}
