// Git's three-way merge, with no work tree.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { git, gitOrNothing, type RunOptions } from "./run.ts";
import { overlayEnvironment } from "./storage.ts";

/** A person is named as the author or the committer of a commit that is to be made. */
export interface Person {
  name: string;
  email: string;
  date?: string;
}

/** What a merge came to. The tree has conflict markers in the files that conflict. */
export interface MergedTree {
  tree: string;
  conflicts: string[];
}

/** `git am` does not follow a folder that was renamed, while a rebase and a merge stop at one. */
export const LIKE_AM = { "merge.directoryRenames": "false" };

/** Merges trees and makes commits in a scratch folder. The repository is only read. */
export class TreeMerger {
  readonly env: Record<string, string>;
  readonly #repo: string;
  readonly #scratch: string;
  readonly #committer: Person;
  readonly #config: Record<string, string> = {};

  constructor(repo: string, scratch: string, committer: Person) {
    this.#repo = repo;
    this.#scratch = scratch;
    this.#committer = committer;
    this.env = overlayEnvironment(scratch);
  }

  /** Honours rules such as `merge=union` at the root of `commit`. A bare repository reads none. */
  async useAttributesOf(commit: string): Promise<void> {
    const args = ["cat-file", "blob", `${commit}:.gitattributes`];
    const rules = await gitOrNothing(args, { cwd: this.#repo, env: this.env });
    if (!rules) return;
    const path = join(this.#scratch, "attributes");
    await writeFile(path, rules);
    this.#config["core.attributesFile"] = path;
  }

  /** Merges two commits as `git merge` does. */
  async merge(
    ours: string,
    theirs: string,
    config: Record<string, string> = {},
  ): Promise<MergedTree> {
    const args = [
      "merge-tree",
      "--write-tree",
      "--name-only",
      "-z",
      "--allow-unrelated-histories",
      ours,
      theirs,
    ];
    const output = await this.git(args, { config: { ...this.#config, ...config }, okExitCode: 1 });
    const [tree = "", ...rest] = output.split("\0");
    if (!tree) throw new Error(`git merge-tree cannot merge ${theirs}`);
    return { tree, conflicts: conflictsIn(rest) };
  }

  /** Applies to `onto` what `head` changes from `base`, which is its ancestor. */
  async pick(
    onto: string,
    { base, head }: { base: string; head: string },
    config?: Record<string, string>,
  ): Promise<MergedTree> {
    // Git before 2.40 cannot be told the merge base, so `onto` is made a child of it.
    return this.merge(await this.commit(onto, [base], "The target"), head, config);
  }

  /** Makes a commit with the files of `files`, which is a tree or a commit. */
  commit(
    files: string,
    parents: string[],
    message: string,
    author: Person = this.#committer,
  ): Promise<string> {
    return this.git(["commit-tree", ...parents.flatMap((id) => ["-p", id]), `${files}^{tree}`], {
      input: `${message.trim()}\n`,
      env: {
        GIT_AUTHOR_NAME: author.name,
        GIT_AUTHOR_EMAIL: author.email,
        ...(author.date && { GIT_AUTHOR_DATE: author.date }),
        GIT_COMMITTER_NAME: this.#committer.name,
        GIT_COMMITTER_EMAIL: this.#committer.email,
      },
    });
  }

  treeOf(commit: string): Promise<string> {
    return this.git(["rev-parse", `${commit}^{tree}`]);
  }

  /** Runs git where it sees the scratch folder's objects, and trims what it prints. */
  async git(args: string[], options: RunOptions = {}): Promise<string> {
    const env = { ...this.env, ...options.env };
    return (await git(args, { ...options, cwd: this.#repo, env })).trim();
  }
}

/**
 * Git prints the files that conflict, an empty field, and then messages. Each message is a count,
 * that many paths, a kind and a text. Some conflicts, such as a split folder, have only a message.
 */
function conflictsIn(fields: string[]): string[] {
  const end = fields.indexOf("");
  // A file that had to make way for a folder is named with the commit that it came from.
  const files = fields.slice(0, end).map((path) => path.replace(/~[\da-f]{40,64}$/, ""));
  if (files.length > 0) return [...new Set(files)];
  for (let at = end + 1; at < fields.length - 1;) {
    const paths = fields.slice(at + 1, at + 1 + Number(fields[at]));
    if (fields[at + paths.length + 1]?.startsWith("CONFLICT")) files.push(...paths);
    at += paths.length + 3;
  }
  return [...new Set(files)];
}
