import { isObjectId } from "./ids.ts";
import { git, type GitOptions } from "./run.ts";

export interface CheckoutRequest {
  url: string;
  /** The id of a commit, or of a tag that leads to one. */
  sha: string;
  depth: number;
}

/** Fills an empty folder with one commit of a remote repository. Returns the commit's summary. */
export async function checkOut(
  folder: string,
  { url, sha, depth }: CheckoutRequest,
  options: GitOptions = {},
): Promise<string> {
  if (!isObjectId(sha)) throw new Error(`${sha} is not a commit id`);
  const run = (...args: string[]): Promise<string> => git(args, { ...options, cwd: folder });
  await run("init", "--quiet", "--template=", "--initial-branch=main");
  await run("remote", "add", "--", "origin", url);
  await run("fetch", "--quiet", "--no-tags", `--depth=${depth}`, "origin", sha);
  await run("checkout", "--quiet", "--detach", "FETCH_HEAD");
  return (await run("log", "--max-count=1", "--format=%h %s")).trim();
}
