import { type Commit, listCommits } from "@skein/git/commits";
import { listTree, readBlobs, type TreeEntry } from "@skein/git/objects";
import { resolveCommit } from "@skein/git/refs";
import type { Visitor } from "../../access/levels.ts";
import type { CoreContext } from "../../core/context.ts";
import { readableRepos } from "../readable.ts";

const MAX_FILE_BYTES = 512 * 1024;
const MAX_COMMITS = 500;

/** A row is one line of the terminal browser, and may lead to another screen. */
export interface Row {
  text: string;
  open?(): Promise<Screen>;
}

/** A screen is one page of the terminal browser: a list to choose from, or a text. */
export interface Screen {
  title: string;
  rows: Row[];
  /** Opens the log of the repository that the screen is in. */
  log?(): Promise<Screen>;
}

/** Each step into a repository asks for it anew, so that access taken away ends at once. */
type OpenFolder = () => Promise<string>;

export async function reposScreen(
  context: Pick<CoreContext, "db" | "config" | "identity">,
  visitor: Visitor,
  title: string,
  folderOf: (path: string) => Promise<string>,
): Promise<Screen> {
  const rows = (await readableRepos(context, visitor)).map(({ repo, path }): Row => ({
    text: repo.visibility === "private" ? `${path} (private)` : path,
    open: () => repoScreen(path, () => folderOf(`${repo.ownerDid}/${repo.name}`)),
  }));
  return rows.length > 0
    ? { title, rows }
    : textScreen(title, "There are no repositories to show.");
}

async function repoScreen(title: string, open: OpenFolder): Promise<Screen> {
  const commit = await resolveCommit(await open(), "HEAD");
  if (!commit) return textScreen(title, "This repository is empty.");
  const log = async (): Promise<Screen> => {
    const commits = await listCommits(await open(), { from: commit }, { limit: MAX_COMMITS });
    return { title: `${title}: log`, rows: commits.map(commitRow) };
  };
  const folder = async (path: string, id: string): Promise<Screen> => {
    const entries = await listTree(await open(), id);
    const rows = entries
      .sort((a, b) => Number(b.type === "tree") - Number(a.type === "tree"))
      .map((entry): Row => {
        const inner = `${path}/${entry.name}`;
        if (entry.type === "tree")
          return { text: `${entry.name}/`, open: () => folder(inner, entry.id) };
        return {
          text: entry.name,
          open: async () => textScreen(inner, await fileText(open, entry)),
        };
      });
    return { title: path, rows, log };
  };
  return folder(title, commit);
}

async function fileText(open: OpenFolder, { type, id, size }: TreeEntry): Promise<string> {
  if (type !== "blob") return `A submodule, at ${id}.`;
  if (size > MAX_FILE_BYTES) return "This file is too large to show. Use `repo blob`.";
  const [bytes = Buffer.alloc(0)] = await readBlobs(await open(), [id]);
  return bytes.includes(0) ? `A binary file of ${size} bytes.` : bytes.toString();
}

function commitRow({ id, author, message }: Commit): Row {
  const details = `${author.name} <${author.email}>\n${author.when}\n\n${message}`;
  return {
    text: `${id.slice(0, 8)}  ${author.when.slice(0, 10)}  ${message.split("\n", 1)[0]}`,
    open: async () => textScreen(id, details),
  };
}

export function textScreen(title: string, text: string): Screen {
  return {
    title,
    rows: text.split(/\r?\n/).map((line) => ({ text: line.replaceAll("\t", "    ") })),
  };
}
