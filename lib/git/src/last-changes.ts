// The commit that last changed each of a folder's entries. After a push, only its commits are looked at.
import { LRUCache } from "lru-cache";
import { lineBack, listCommits } from "./commits.ts";
import { changes, type PathAt } from "./history.ts";
import { readFolder } from "./objects.ts";
import { finishesInTime } from "./stream.ts";

const MAX_KEPT_ENTRIES = 20_000;
const MAX_NEW_COMMITS = 20;
/** Git skips most of a commit when it is asked about a few paths, and a walk for them starts over. */
const FEW_PATHS = 64;
const MAX_IDLE_CHANGES = 200;

type CommitsByName = Map<string, string>;

/**
 * Answers are kept by repository, commit and folder, so they never go out of date. An answer may
 * lack some names.
 */
const answers = new LRUCache<string, CommitsByName>({
  maxSize: MAX_KEPT_ENTRIES,
  sizeCalculation: (found) => found.size + 4,
});

function keyOf(repo: string, { commit, path }: PathAt): string {
  return `${repo} ${commit} ${path}`;
}

/** Returns as many of `names` as can be found in time. */
export async function lastChanges(
  repo: string,
  folder: PathAt,
  names: string[],
  timeoutMs: number,
): Promise<CommitsByName> {
  const found = await recall(repo, folder);
  const wanted = new Set(names.filter((name) => !found.has(name)));
  const deadline = Date.now() + timeoutMs;
  await finishesInTime(async () => {
    let isNarrow = found.size > 0 && wanted.size <= FEW_PATHS;
    while (wanted.size > 0) {
      const paths = isNarrow
        ? [...wanted].map((name) => joinPath(folder.path, name))
        : [folder.path];
      if (await walk(repo, folder, paths, { wanted, found, deadline })) break;
      isNarrow = true;
    }
    return true;
  });
  answers.set(keyOf(repo, folder), found);
  const asked = new Set(names);
  return new Map([...found].filter(([name]) => asked.has(name)));
}

export async function lastChangeOfFile(
  repo: string,
  { commit, path }: PathAt,
): Promise<string | undefined> {
  const slash = path.lastIndexOf("/");
  const [folder, name] = [
    { commit, path: path.slice(0, Math.max(slash, 0)) },
    path.slice(slash + 1),
  ];
  const found = await recall(repo, folder);
  const id =
    found.get(name) ?? (await listCommits(repo, { from: commit, path }, { limit: 1 }))[0]?.id;
  if (id) answers.set(keyOf(repo, folder), found.set(name, id));
  return id;
}

/** Returns what follows from the answer for this commit, or for one just before it. */
async function recall(repo: string, { commit, path }: PathAt): Promise<CommitsByName> {
  let earlier: CommitsByName | undefined;
  const line = await lineBack(repo, commit, (id, steps) => {
    earlier = answers.get(keyOf(repo, { commit: id, path }));
    return earlier !== undefined || steps === MAX_NEW_COMMITS;
  });
  const found: CommitsByName = new Map();
  if (!line || !earlier) return found;
  const base = line.at(-1)?.parents[0];
  const states = await Promise.all(
    (base ? [...line.map(({ id }) => id), base] : []).map(async (id) => {
      const entries = await readFolder(repo, id, path);
      return new Map(entries.map((entry) => [entry.name, entry.mode + entry.id]));
    }),
  );
  for (const [index, { id }] of line.entries()) {
    for (const [name, state] of states[index] ?? [])
      if (!found.has(name) && states[index + 1]?.get(name) !== state) found.set(name, id);
  }
  for (const [name, id] of earlier) if (!found.has(name)) found.set(name, id);
  return found;
}

/** Moves names from `wanted` to `found`. False if it stopped so that a narrower walk can go on. */
async function walk(
  repo: string,
  { commit, path }: PathAt,
  paths: string[],
  { wanted, found, deadline }: { wanted: Set<string>; found: CommitsByName; deadline: number },
): Promise<boolean> {
  const args = ["--no-renames", "-c", commit, "--", ...paths.filter(Boolean)];
  const timeoutMs = Math.max(1, deadline - Date.now());
  const wantedAtStart = wanted.size;
  let idle = 0;
  for await (const change of changes(args, { cwd: repo, timeoutMs })) {
    const [name = ""] = change.path.slice(path ? path.length + 1 : 0).split("/", 1);
    if (wanted.delete(name)) found.set(name, change.commit);
    else if (++idle > MAX_IDLE_CHANGES && wanted.size < Math.min(wantedAtStart, FEW_PATHS))
      return false;
    if (wanted.size === 0) break;
  }
  return true;
}

function joinPath(folder: string, name: string): string {
  return folder ? `${folder}/${name}` : name;
}
