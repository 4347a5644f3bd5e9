// Turns a round's patch into commits in its target.
import { loadTeam } from "@skein/forge/access/collaborators";
import type { Team } from "@skein/forge/access/team";
import { lastCommitOf } from "@skein/forge/pulls/patch";
import type { Round } from "@skein/forge/pulls/record";
import { MAX_PATCHES, PatchBench, PatchConflict } from "@skein/git/apply";
import { listCommits } from "@skein/git/commits";
import { mergeBase } from "@skein/git/diffs";
import { isAncestor, writeRef } from "@skein/git/refs";
import type { Range } from "@skein/git/replay";
import { keepObjects, objectBytes } from "@skein/git/storage";
import { UserError } from "@skein/runtime/errors";
import { quotaFault } from "../repos/quota.ts";
import { makeScratch } from "../repos/scratch.ts";
import type { Repo } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import { pullOf, refOf } from "./store.ts";
import type { KeptRound } from "./tables.ts";

/** Others' pulls must leave the maintainers room to push. */
const RESERVED_SHARE_OF_QUOTA = 0.2;

interface Materials {
  patch: string;
  /** This is the tip of the target branch. */
  tip: string;
  /** In a stack, this is the head of the round under this one. */
  under?: string;
}

/** Stores the commits under the round's ref. */
export async function buildRound(
  context: Pick<PullContext, "db" | "config" | "identity" | "repoExtensions">,
  repo: Repo,
  kept: KeptRound,
  materials: Materials,
  knownTeam?: Team,
): Promise<Range> {
  const { config, identity, db } = context;
  const round = JSON.parse(kept.roundJson) as Round;
  const { title, body, source } = pullOf(kept);
  if (source) round.sha ??= lastCommitOf(materials.patch);
  const author = { name: await identity.displayName(kept.authorDid), email: kept.authorDid };
  const plain = { author, message: `${title}\n\n${body}` };
  let conflict: unknown;
  for (const base of await likelyBases(repo, round, materials)) {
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
    // A branch of this repository has the commits already, with their own ids and signatures.
    if (
      round.sha &&
      (await isLineFrom(repo, base, round.sha)) &&
      (await bench.hasFilesOf(round.sha))
    )
      head = round.sha;
    else {
      const team = knownTeam ?? (await loadTeam(db, repo));
      const mayPush = team.allows(kept.authorDid, "repo.push");
      const reserved = mayPush ? 0 : config.maxRepoBytes * RESERVED_SHARE_OF_QUOTA;
      if (
        await quotaFault(context, repo, reserved + (await objectBytes(repo.folder, scratch.path)))
      )
        throw new UserError(`${repo.name} is too near its quota to keep this round`);
      await keepObjects(repo.folder, scratch.path, { base, head });
    }
    await writeRef(repo.folder, refOf(kept), head);
    return { base, head };
  }
  throw conflict;
}

/** Only the target's own history counts, or else CI would run code that the diff does not show. */
async function likelyBases(
  { folder }: Repo,
  { base, sha }: Round,
  { patch, tip, under }: Materials,
): Promise<Set<string>> {
  const named = [
    base,
    sha && (await mergeBase(folder, tip, sha)),
    /^base-commit: ([\da-f]{40,64})$/m.exec(patch)?.[1],
  ];
  const bases = under ? [under] : [];
  for (const id of named) if (id && (await isAncestor(folder, id, tip))) bases.push(id);
  return new Set([...bases, tip]);
}

/** Says whether `head` is here, and follows `base` with no merge. */
async function isLineFrom({ folder }: Repo, base: string, head: string): Promise<boolean> {
  if (!(await isAncestor(folder, base, head))) return false;
  const commits = await listCommits(
    folder,
    { from: head, excluding: [base] },
    { limit: MAX_PATCHES + 1 },
  );
  return (
    commits.length > 0 &&
    commits.length <= MAX_PATCHES &&
    commits.every(({ parents }) => parents.length === 1)
  );
}
