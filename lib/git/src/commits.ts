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
  { limit, skip = 0 }: { limit: number; skip?: number },
): Promise<Commit[]> {
  const format = `--format=${FIELDS.join("%x00")}`;
  const args = ["log", "-z", format, `--max-count=${limit}`, `--skip=${skip}`];
  const values = (await walk(repo, args, range)).split("\0");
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
