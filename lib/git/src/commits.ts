import { readBlobs } from "./objects.ts";
import { git } from "./run.ts";

export interface Signature {
  name: string;
  email: string;
  /** RFC 3339, in the signer's time zone. */
  when: string;
}

export interface Commit {
  id: string;
  tree: string;
  parents: string[];
  author: Signature;
  committer: Signature;
  message: string;
}

export interface CommitRange {
  /** Object ids, never names. */
  from: string;
  excluding?: string[];
  path?: string;
}

const FIELDS = ["%H", "%T", "%P", "%an", "%ae", "%aI", "%cn", "%ce", "%cI", "%B"];
const FORMAT = `--format=${FIELDS.join("%x00")}`;

function walk(repo: string, args: string[], range: CommitRange): Promise<string> {
  const revisions = [range.from, ...(range.excluding ?? []).map((id) => `^${id}`)];
  return git([...args, "--stdin", "--", ...(range.path ? [range.path] : [])], {
    cwd: repo,
    env: { GIT_LITERAL_PATHSPECS: "1" },
    input: `${revisions.join("\n")}\n`,
  });
}

/** Newest first. */
export async function listCommits(
  repo: string,
  range: CommitRange,
  { limit, skip = 0, inPatchOrder }: { limit: number; skip?: number; inPatchOrder?: boolean },
): Promise<Commit[]> {
  const args = ["log", "-z", FORMAT, `--max-count=${limit}`, `--skip=${skip}`];
  if (inPatchOrder) args.push("--topo-order", "--no-merges");
  return parseCommits(await walk(repo, args, range));
}

/** Gives a function from an id, which must be one of `ids`, to its commit. */
export async function readCommits(
  repo: string,
  ids: Iterable<string>,
): Promise<(id: string) => Commit> {
  const input = [...new Set(ids)].join("\n");
  const args = ["log", "-z", FORMAT, "--no-walk=unsorted", "--stdin"];
  const commits = input ? parseCommits(await git(args, { cwd: repo, input })) : [];
  const byId = new Map(commits.map((commit) => [commit.id, commit]));
  return (id) => {
    const commit = byId.get(id);
    if (!commit) throw new Error(`${id} is not a commit`);
    return commit;
  };
}

export interface StoredCommit extends Commit {
  /** Every header, such as `gpgsig` and `change-id`. */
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
  return Number(await walk(repo, ["rev-list", "--count"], range));
}
