// Moves commits onto another base with git's three-way merge, and no work tree.
import type { Person } from "./apply.ts";
import type { StoredCommit } from "./commits.ts";
import { isAncestor } from "./refs.ts";
import { git, gitBytes, type RunOptions } from "./run.ts";
import { overlayEnvironment } from "./storage.ts";

/** A range is the commits after `base`, up to and including `head`. */
export interface Range {
  base: string;
  head: string;
}

export class ReplayConflict extends Error {
  readonly paths: string[];

  constructor(paths: string[]) {
    super(`it conflicts in ${paths.join(", ")}`);
    this.paths = paths;
  }
}

/** What it makes goes to a scratch folder. The repository is only read. */
export class Replayer {
  readonly env: Record<string, string>;
  readonly #repo: string;
  readonly #committer: Person;

  constructor(repo: string, scratch: string, committer: Person) {
    this.#repo = repo;
    this.#committer = committer;
    this.env = overlayEnvironment(scratch);
  }

  /** Returns the new tip. A commit that already sits on it is kept as it is, with its signature. */
  async replay(tip: string, commits: StoredCommit[]): Promise<string> {
    let head = tip;
    for (const commit of commits) {
      const [parent = ""] = commit.parents;
      if (parent === head) {
        head = commit.id;
        continue;
      }
      if (await isAncestor(this.#repo, commit.id, tip)) continue;
      const { tree, conflicts } = await this.#merge(head, { base: parent, head: commit.id });
      if (conflicts.length > 0) throw new ReplayConflict(conflicts);
      // The target may have this change already.
      if (tree !== (await this.#line(["rev-parse", `${head}^{tree}`])))
        head = await this.#rewrite(commit, tree, head);
    }
    return head;
  }

  /** Makes one commit on `base`, with the files of `head`. */
  squash({ base, head }: Range, message: string, author = this.#committer): Promise<string> {
    return this.#line(["commit-tree", "-p", base, `${head}^{tree}`], {
      input: `${message.trim()}\n`,
      env: {
        GIT_AUTHOR_NAME: author.name,
        GIT_AUTHOR_EMAIL: author.email,
        GIT_COMMITTER_NAME: this.#committer.name,
        GIT_COMMITTER_EMAIL: this.#committer.email,
      },
    });
  }

  /**
   * Returns the diff to `later` from `earlier` as it would be on the same base, with markers where
   * it would conflict.
   */
  async interdiff(earlier: Range, later: Range, maxBytes: number): Promise<Buffer> {
    const from =
      earlier.base === later.base ? earlier.head : (await this.#merge(later.base, earlier)).tree;
    const args = ["diff-tree", "--patch", "--find-renames", "--binary", from, later.head];
    return gitBytes(args, { cwd: this.#repo, env: this.env, maxBytes });
  }

  async #merge(onto: string, change: Range): Promise<{ tree: string; conflicts: string[] }> {
    // Git before 2.40 cannot be told the merge base, so `onto` is made a child of it.
    const ours = await this.squash({ base: change.base, head: onto }, "The target");
    const args = [
      "merge-tree",
      "--write-tree",
      "--name-only",
      "--no-messages",
      "-z",
      ours,
      change.head,
    ];
    const config = { "merge.directoryRenames": "false" };
    const [tree = "", ...paths] = (await this.#line(args, { config, okExitCode: 1 })).split("\0");
    if (!tree) throw new Error(`git merge-tree cannot merge ${change.head}`);
    return { tree, conflicts: paths.filter(Boolean) };
  }

  /** Keeps the author, the message and headers such as `change-id`, byte for byte. */
  #rewrite({ object }: StoredCommit, tree: string, parent: string): Promise<string> {
    const end = object.indexOf("\n\n");
    const { name, email } = this.#committer;
    const committer = Buffer.from(
      `committer ${name} <${email}> ${Math.floor(Date.now() / 1000)} +0000`,
    );
    const kept = object
      .toString("latin1", 0, end)
      .split(/\n(?! )/)
      .filter((header) => !/^(tree|parent|gpgsig|gpgsig-sha256|mergetag) /.test(header))
      .map((header) => (header.startsWith("committer ") ? committer.toString("latin1") : header));
    const headers = Buffer.from([`tree ${tree}`, `parent ${parent}`, ...kept].join("\n"), "latin1");
    const input = Buffer.concat([headers, object.subarray(end)]);
    return this.#line(["hash-object", "-w", "-t", "commit", "--stdin"], { input });
  }

  async #line(args: string[], options: RunOptions = {}): Promise<string> {
    const env = { ...this.env, ...options.env };
    return (await git(args, { ...options, cwd: this.#repo, env })).trim();
  }
}
