// Gives a round its commits in its target: the author's own where they can be had, or else the patch's.
import { loadTeam } from "@skein/forge/access/collaborators";
import type { Team } from "@skein/forge/access/team";
import type { Round } from "@skein/forge/pulls/record";
import { MAX_PATCHES, PatchBench, PatchConflict } from "@skein/git/apply";
import { mergeBase } from "@skein/git/diffs";
import { isAncestor, writeRef } from "@skein/git/refs";
import type { Range } from "@skein/git/replay";
import { git } from "@skein/git/run";
import { keepObjects, objectBytes, overlayEnvironment } from "@skein/git/storage";
import { UserError } from "@skein/runtime/errors";
import { quotaFault } from "../repos/quota.ts";
import { makeScratch } from "../repos/scratch.ts";
import type { Repo } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import { pullOf, refOf, sourceHeadOf } from "./store.ts";
import type { KeptRound } from "./tables.ts";

/** Others' pulls must leave the maintainers room to push. */
const RESERVED_SHARE_OF_QUOTA = 0.2;
/** Merge commits come on top of those that have a patch. */
const MAX_COMMITS = 2 * MAX_PATCHES;

interface Materials {
  patch: string;
  /** This is the tip of the target branch. */
  tip: string;
  /** In a stack, this is the head of the round under this one. */
  under?: string;
  /** This scratch folder holds the objects that the round's fork gave. */
  fetched?: string;
}

/** A round's commits, and whether they stand in for others that its source did not give. */
export interface BuiltRange extends Range {
  isRebuilt?: number;
}

/** Stores the commits under the round's ref. */
export async function buildRound(
  context: Pick<PullContext, "db" | "config" | "identity" | "repoExtensions">,
  repo: Repo,
  kept: KeptRound,
  materials: Materials,
  knownTeam?: Team,
): Promise<BuiltRange> {
  const { config, identity, db } = context;
  const { title, body, source } = pullOf(kept);
  const sha = source && sourceHeadOf(kept, materials.patch);
  const author = { name: await identity.displayName(kept.authorDid), email: kept.authorDid };
  const plain = { author, message: `${title}\n\n${body}` };
  const { fetched } = materials;
  const env = fetched ? overlayEnvironment(fetched) : {};

  const keep = async (objects: string | undefined, range: Range): Promise<Range> => {
    const bytes = objects ? await objectBytes(repo.folder, objects) : 0;
    const team = knownTeam ?? (await loadTeam(db, repo));
    const mayPush = team.allows(kept.authorDid, "repo.push");
    const reserved = mayPush ? 0 : config.maxRepoBytes * RESERVED_SHARE_OF_QUOTA;
    if (bytes > 0 && (await quotaFault(context, repo, reserved + bytes)))
      throw new UserError(`${repo.name} is too near its quota to keep this round`);
    if (objects && bytes > 0) await keepObjects(repo.folder, objects, range);
    await writeRef(repo.folder, refOf(kept), range.head);
    return range;
  };

  let conflict: unknown;
  const { base: named } = JSON.parse(kept.roundJson) as Round;
  for (const base of await likelyBases(repo, { base: named, sha }, materials, env)) {
    await using scratch = await makeScratch(config);
    const bench = new PatchBench(repo.folder, scratch.path);
    let head: string;
    try {
      head = await bench.build(base, materials.patch, plain, config.committer);
    } catch (error) {
      if (!(error instanceof PatchConflict)) throw error;
      conflict = error;
      continue;
    }
    // The patch is the public record of the round, so the author's commits must come to the same files.
    const tree = sha && (await treeAfter(repo, { base, head: sha }, env));
    if (tree && tree === (await bench.tree()))
      return { ...(await keep(fetched, { base, head: sha })), isRebuilt: 0 };
    return { ...(await keep(scratch.path, { base, head })), isRebuilt: Number(Boolean(source)) };
  }
  throw conflict;
}

/** Only the target's own history counts, or else CI would run code that the diff does not show. */
async function likelyBases(
  { folder }: Repo,
  { base, sha }: Pick<Round, "base" | "sha">,
  { patch, tip, under }: Materials,
  env: Record<string, string>,
): Promise<Set<string>> {
  const named = [
    base,
    sha && (await mergeBase(folder, tip, sha, env)),
    /^base-commit: ([\da-f]{40,64})$/m.exec(patch)?.[1],
  ];
  const bases = under ? [under] : [];
  for (const id of named) if (id && (await isAncestor(folder, id, tip))) bases.push(id);
  return new Set([...bases, tip]);
}

/** Returns the tree of `head`, if that is here and follows `base` by few enough commits. */
async function treeAfter(
  { folder }: Repo,
  { base, head }: Range,
  env: Record<string, string>,
): Promise<string | undefined> {
  if (base === head || !(await isAncestor(folder, base, head, env))) return undefined;
  const place = { cwd: folder, env };
  const count = Number(await git(["rev-list", "--count", head, `^${base}`], place));
  // An annotated tag must not pass for a commit.
  const [commit, tree] = (
    await git(["rev-parse", `${head}^{commit}`, `${head}^{tree}`], place)
  ).split("\n");
  return commit === head && count <= MAX_COMMITS ? tree : undefined;
}
