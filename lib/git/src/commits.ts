import { LRUCache } from "lru-cache";
import { catFile } from "./cat-file.ts";
import { type Commit, parsePlainCommit } from "./commit-object.ts";
import { isObjectId } from "./ids.ts";
import { readBlobs } from "./objects.ts";
import { git } from "./run.ts";

export type { Commit, Signature } from "./commit-object.ts";

/** A range selects the commits that one commit leads to, and others do not. */
export interface CommitRange {
  /** A range is made of object ids, never names. */
  from: string;
  excluding?: string[];
  path?: string;
}

const FIELDS = ["%H", "%T", "%P", "%an", "%ae", "%aI", "%cn", "%ce", "%cI", "%B"];
const FORMAT = `--format=${FIELDS.join("%x00")}`;
/** One after another, more reads than this take longer than a git that walks by itself. */
const MAX_SINGLE_READS = 8;
const MAX_LINE = 200;
const COMMIT_BYTES = 1000;

/** Both caches are keyed by repository and commit id, so they never go out of date. */
const parsed = new LRUCache<string, Commit>({ maxSize: 2 * 2 ** 20 });
const counts = new LRUCache<string, number>({ max: 1000 });

function walk(repo: string, args: string[], range: CommitRange): Promise<string> {
  const revisions = [range.from, ...(range.excluding ?? []).map((id) => `^${id}`)];
  return git([...args, "--stdin", "--", ...(range.path ? [range.path] : [])], {
    cwd: repo,
    env: { GIT_LITERAL_PATHSPECS: "1" },
    input: `${revisions.join("\n")}\n`,
  });
}

/**
 * The commits from `from` back to the first that `isEnd`, which is left out, or to the root. Nothing,
 * if there is a merge on the way or the way is long.
 */
export async function lineBack(
  repo: string,
  from: string,
  isEnd: (id: string, steps: number) => boolean,
): Promise<Commit[] | undefined> {
  const line: Commit[] = [];
  let reads = 0;
  for (let id: string | undefined = from; id && !isEnd(id, line.length);) {
    const known = parsed.get(`${repo} ${id}`);
    if (line.length === MAX_LINE || (!known && ++reads > MAX_SINGLE_READS)) return undefined;
    const commit: Commit = known ?? (await readCommits(repo, [id]))(id);
    if (commit.parents.length > 1) return undefined;
    line.push(commit);
    [id] = commit.parents;
  }
  return line;
}

/** Returns them newest first. */
export async function listCommits(
  repo: string,
  range: CommitRange,
  { limit, skip = 0, inPatchOrder }: { limit: number; skip?: number; inPatchOrder?: boolean },
): Promise<Commit[]> {
  const line = await listWithoutWalk(repo, range, skip + limit);
  if (line) return line.slice(skip);
  const args = ["rev-list", `--max-count=${limit}`, `--skip=${skip}`];
  if (inPatchOrder) args.push("--topo-order", "--no-merges");
  const ids = (await walk(repo, args, range)).split("\n").slice(0, -1);
  return ids.map(await readCommits(repo, ids));
}

async function listWithoutWalk(
  repo: string,
  { from, excluding = [], path }: CommitRange,
  count: number,
): Promise<Commit[] | undefined> {
  const [base, ...others] = excluding;
  if (path || others.length > 0 || !isObjectId(from)) return undefined;
  if (!base) return lineBack(repo, from, (_, steps) => steps === count);
  const line = await lineBack(repo, from, (id) => id === base);
  return line?.at(-1)?.parents[0] === base ? line.slice(0, count) : undefined;
}

/** Gives a function from an id, which must be one of `ids`, to its commit. */
export async function readCommits(
  repo: string,
  ids: Iterable<string>,
): Promise<(id: string) => Commit> {
  const byId = new Map([...ids].map((id) => [id, parsed.get(`${repo} ${id}`)]));
  const missing = (): string[] => [...byId.keys()].filter((id) => !byId.get(id));
  for (const object of await catFile(repo, "contents", missing())) {
    const commit = object?.type === "commit" && parsePlainCommit(object.id, object.bytes);
    if (!commit) continue;
    byId.set(commit.id, commit);
    parsed.set(`${repo} ${commit.id}`, commit, { size: COMMIT_BYTES + object.size });
  }
  const input = missing().join("\n");
  const args = ["log", "-z", FORMAT, "--no-walk=unsorted", "--stdin"];
  for (const commit of input ? parseCommits(await git(args, { cwd: repo, input })) : [])
    byId.set(commit.id, commit);
  return (id) => {
    const commit = byId.get(id);
    if (!commit) throw new Error(`${id} is not a commit`);
    return commit;
  };
}

/** This is a commit with its raw bytes, from which a signature can be checked. */
export interface StoredCommit extends Commit {
  /** This holds every header, such as `gpgsig` and `change-id`. */
  headers: Map<string, string>;
  object: Buffer;
}

/** Adds what `git log` cannot print. */
export async function withHeaders(repo: string, commits: Commit[]): Promise<StoredCommit[]> {
  const objects = await readBlobs(
    repo,
    commits.map(({ id }) => id),
  );
  return commits.map((commit, index) => {
    const object = objects[index] ?? Buffer.alloc(0);
    const lines = object.toString("utf8", 0, object.indexOf("\n\n")).split(/\n(?! )/);
    const headers = lines.map((line): [string, string] => {
      const space = line.indexOf(" ");
      return [line.slice(0, space), line.slice(space + 1).replaceAll("\n ", "\n")];
    });
    return { ...commit, headers: new Map(headers), object };
  });
}

function parseCommits(output: string): Commit[] {
  const values = output.split("\0");
  const commits: Commit[] = [];
  for (let start = 0; start + FIELDS.length <= values.length; start += FIELDS.length) {
    const field = (index: number): string => values[start + index] ?? "";
    commits.push({
      id: field(0),
      tree: field(1),
      parents: field(2).split(" ").filter(Boolean),
      author: { name: field(3), email: field(4), when: field(5) },
      committer: { name: field(6), email: field(7), when: field(8) },
      message: field(9),
    });
  }
  return commits;
}

export async function countCommits(repo: string, range: CommitRange): Promise<number> {
  const countAll = async (): Promise<number> =>
    Number(await walk(repo, ["rev-list", "--count"], range));
  const { from, excluding, path } = range;
  if (excluding?.length || path || !isObjectId(from)) return countAll();
  let earlier = 0;
  const line = await lineBack(repo, from, (id) => (earlier = counts.get(`${repo} ${id}`) ?? 0) > 0);
  const count = line ? earlier + line.length : await countAll();
  counts.set(`${repo} ${from}`, count);
  return count;
}
