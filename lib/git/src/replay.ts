// Moves commits onto another base, as `git rebase` does.
import { join } from "node:path";
import type { StoredCommit } from "./commits.ts";
import { isAncestor } from "./refs.ts";
import { gitBytes, gitOrNothing } from "./run.ts";
import { LIKE_AM, type MergedTree, type Person, TreeMerger } from "./tree-merger.ts";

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
  readonly trees: TreeMerger;
  readonly #repo: string;
  readonly #scratch: string;
  readonly #committer: Person;

  constructor(repo: string, scratch: string, committer: Person) {
    this.#repo = repo;
    this.#scratch = scratch;
    this.#committer = committer;
    this.trees = new TreeMerger(repo, scratch, committer);
    this.env = this.trees.env;
  }

  /**
   * Returns the new tip. A commit that already sits on it is kept as it is, with its signature.
   * With `isMail`, each applies where `git am -3` would.
   */
  async replay(tip: string, commits: StoredCommit[], isMail = false): Promise<string> {
    const conflicts = new Set<string>();
    let head = tip;
    for (const commit of commits) {
      if (commit.parents[0] === head) {
        head = commit.id;
        continue;
      }
      if (await isAncestor(this.#repo, commit.id, tip, this.env)) continue;
      const picked = await this.#pick(head, commit, isMail);
      // It goes on after a conflict, to find those of the later commits too.
      for (const path of picked.conflicts) conflicts.add(path);
      // A change that the target has already is dropped. A commit that was made empty is not.
      if (picked.tree !== (await this.trees.treeOf(head)) || (await this.isEmpty(commit)))
        head = await this.#rewrite(commit, picked.tree, head);
    }
    if (conflicts.size > 0) throw new ReplayConflict([...conflicts]);
    return head;
  }

  /** Says whether a commit has the files of its parent. */
  async isEmpty({ tree, parents: [parent] }: StoredCommit): Promise<boolean> {
    return tree === (parent ? await this.trees.treeOf(parent) : await this.#emptyTree());
  }

  /** Makes one commit on `base`, with the files of `head`. */
  squash({ base, head }: Range, message: string, author = this.#committer): Promise<string> {
    return this.trees.commit(head, [base], message, { name: author.name, email: author.email });
  }

  /**
   * Returns the diff to `later` from `earlier` as it would be on the same base, with markers where
   * it would conflict.
   */
  async interdiff(earlier: Range, later: Range, maxBytes: number): Promise<Buffer> {
    const from =
      earlier.base === later.base
        ? earlier.head
        : (await this.trees.pick(later.base, earlier, LIKE_AM)).tree;
    const args = ["diff-tree", "--patch", "--find-renames", "--binary", from, later.head];
    return gitBytes(args, { cwd: this.#repo, env: this.env, maxBytes });
  }

  async #pick(onto: string, commit: StoredCommit, isMail: boolean): Promise<MergedTree> {
    const [parent] = commit.parents;
    const change = parent ? { base: parent, head: commit.id } : await this.#fromNothing(commit);
    const picked = await this.trees.pick(onto, change, isMail ? LIKE_AM : undefined);
    const tree = isMail && picked.conflicts.length > 0 && (await this.#applyAsDiff(onto, change));
    return tree ? { tree, conflicts: [] } : picked;
  }

  /** A root commit comes from another history that the branch has merged. */
  async #fromNothing({ id }: StoredCommit): Promise<Range> {
    const base = await this.trees.commit(await this.#emptyTree(), [], "Nothing");
    return { base, head: await this.trees.commit(id, [base], "The root") };
  }

  #emptyTree(): Promise<string> {
    return this.trees.git(["mktree"]);
  }

  /** A hunk still applies where its lines have moved within the file, which a merge cannot follow. */
  async #applyAsDiff(onto: string, { base, head }: Range): Promise<string | undefined> {
    const env = { ...this.env, GIT_INDEX_FILE: join(this.#scratch, "index") };
    const place = { cwd: this.#repo, env };
    const input = await gitBytes(["diff-tree", "--binary", "--find-renames", base, head], place);
    await this.trees.git(["read-tree", onto], { env });
    const args = ["apply", "--cached", "--whitespace=nowarn"];
    if ((await gitOrNothing(args, { ...place, input })) === undefined) return undefined;
    return this.trees.git(["write-tree"], { env });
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
    return this.trees.git(["hash-object", "-w", "-t", "commit", "--stdin"], { input });
  }
}
