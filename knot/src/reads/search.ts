import { invalidRequest } from "@skein/atproto/xrpc/error";
import { viewerMethod } from "@skein/atproto/xrpc/method";
import { walkPaths } from "@skein/git/files";
import { BadPattern, searchCode } from "@skein/git/search";
import type { ReadContext } from "./context.ts";
import { openRevision } from "./revision.ts";

const MAX_LINE_CHARS = 400;

export const searchMethod = viewerMethod(
  "dev.skein.repo.search",
  async (context: ReadContext, call) => {
    const { folder, commit, path } = await openRevision(context, call);
    const { query, limit = 200 } = call.input;
    if (/[\0\n]/.test(query)) throw invalidRequest("a query is one line of text");
    const { matches, cut } = await searchCode(folder, { ...call.input, commit, path, limit }).catch(
      (error: unknown) => {
        throw error instanceof BadPattern
          ? invalidRequest(`the regular expression is not valid: ${error.message}`)
          : error;
      },
    );
    return {
      matches: matches.map((match) => ({ ...match, text: excerpt(match.text, query) })),
      cut,
    };
  },
);

function excerpt(line: string, query: string): string {
  if (line.length <= MAX_LINE_CHARS) return line;
  const start = Math.max(line.toLowerCase().indexOf(query.toLowerCase()) - MAX_LINE_CHARS / 4, 0);
  return `${start > 0 ? "…" : ""}${line.slice(start, start + MAX_LINE_CHARS).toWellFormed()}…`;
}

export const listFilesMethod = viewerMethod(
  "dev.skein.repo.listFiles",
  async (context: ReadContext, call) => {
    const { folder, commit } = await openRevision(context, call);
    const { query = "", limit = 100 } = call.input;
    const wanted = fold(query).replace(/\s/g, "");
    let best: { path: string; rank: number }[] = [];
    let total = 0;
    const trim = (): typeof best => best.sort((a, b) => a.rank - b.rank).slice(0, limit);
    for await (const path of walkPaths(folder, commit)) {
      const rank = wanted ? rankOf(fold(path), wanted) : 0;
      if (rank === undefined) continue;
      total += 1;
      if (best.push({ path, rank }) > 2 * limit) best = trim();
    }
    return { paths: trim().map(({ path }) => path), total };
  },
);

function fold(text: string): string {
  return text.normalize().toLowerCase();
}

/** Lower is better: a match in the name beats one in the folders, and a short path a long one. */
function rankOf(path: string, wanted: string): number | undefined {
  if (!hasInOrder(path, wanted)) return undefined;
  const name = path.slice(path.lastIndexOf("/") + 1);
  const tests = [
    name.startsWith(wanted),
    name.includes(wanted),
    path.includes(wanted),
    hasInOrder(name, wanted),
    true,
  ];
  return tests.indexOf(true) * 10_000 + path.length;
}

function hasInOrder(text: string, letters: string): boolean {
  let next = 0;
  return [...letters].every((letter) => (next = text.indexOf(letter, next) + 1) > 0);
}
