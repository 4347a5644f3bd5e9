import { GitError } from "./run.ts";
import { decode, finishesInTime, gitRecords, LITERAL_PATHS } from "./stream.ts";

const TIMEOUT_MS = 3000;

/** Says what text to look for in the files of one commit. */
export interface Search {
  commit: string;
  query: string;
  regex?: boolean;
  matchCase?: boolean;
  path?: string;
  limit: number;
}

/** A match is one line that a search found. */
export interface Match {
  path: string;
  line: number;
  text: string;
}

export class BadPattern extends Error {}

export async function searchCode(
  repo: string,
  search: Search,
): Promise<{ matches: Match[]; cut: boolean }> {
  const { commit, query, path, limit } = search;
  const args = ["grep", "-z", "--line-number", "-I", search.regex ? "-E" : "-F"];
  if (!search.matchCase) args.push("--ignore-case");
  args.push("-e", query, commit, "--", ...(path ? [path] : []));
  // In the C locale, only ASCII letters have a case.
  const env = { ...LITERAL_PATHS, LC_ALL: "C.UTF-8" };
  const records = gitRecords(args, { cwd: repo, env, separator: "\n", timeoutMs: TIMEOUT_MS });

  const matches: Match[] = [];
  const whole = await finishesInTime(async () => {
    let pending = "";
    for await (const record of records) {
      const [name = "", line, text] = (pending + record).split("\0");
      // A newline in a file's name splits its record.
      pending = text === undefined ? `${pending}${record}\n` : "";
      if (text === undefined) continue;
      if (matches.length === limit) return false;
      matches.push({
        path: decode(name.slice(commit.length + 1)),
        line: Number(line),
        text: decode(text),
      });
    }
    return true;
  }).catch((error: unknown) => {
    if (error instanceof GitError && error.exitCode === 1) return true;
    const fault = error instanceof GitError && /-e option, '.*': (.+)$/s.exec(error.message)?.[1];
    throw fault ? new BadPattern(fault) : error;
  });
  return { matches, cut: !whole };
}
