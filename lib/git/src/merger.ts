// The three ways to bring a pull request's commits into a branch.
import { readCommits, type StoredCommit, withHeaders } from "./commits.ts";
import type { MergeMethod } from "./merge-methods.ts";
import { isAncestor } from "./refs.ts";
import { type Range, ReplayConflict, Replayer } from "./replay.ts";
import type { Person } from "./tree-merger.ts";

const CREDIT = /^(Co-authored-by|Signed-off-by): *(\S.*?)\s*$/gim;

/** The commits that are to be merged: one range for each pull request of a stack, from its bottom up. */
export interface Offer {
  ranges: Range[];
  /** They were made from a patch, so they apply wherever `git am -3` would apply it. */
  isMail?: boolean;
}

/** The message of a squash or a merge commit, and the author of a merge commit. */
export interface Wording {
  message: string;
  merger?: Person;
}

/** A rebase leaves merge commits out, and commits that look like the target's. Here that loses changes. */
export class LossyRebase extends Error {
  constructor(what = "changes that were made in a merge commit") {
    super(`a rebase would lose ${what}`);
  }
}

/** Merges one offer into one tip. What it makes goes to a scratch folder. */
export class Merger {
  readonly env: Record<string, string>;
  readonly #repo: string;
  readonly #replayer: Replayer;
  readonly #tip: string;
  readonly #offer: Offer;
  #prepared: Promise<boolean> | undefined;
  #replayed: Promise<string> | undefined;
  #joined: Promise<{ head: string; tree: string }> | undefined;

  constructor(repo: string, scratch: string, committer: Person, tip: string, offer: Offer) {
    this.#repo = repo;
    this.#replayer = new Replayer(repo, scratch, committer);
    this.#tip = tip;
    this.#offer = offer;
    this.env = this.#replayer.env;
  }

  /** Returns the new tip, which is the old one if there is nothing to add. */
  async merge(method: MergeMethod, { message, merger }: Wording): Promise<string> {
    if (method === "rebase") return this.#rebase();
    const { trees } = this.#replayer;
    const tip = this.#tip;
    const { head, tree } = await this.#join();
    if (!(await this.adds(method))) return tip;
    if (method === "merge") return trees.commit(tree, [tip, head], message, merger);
    const commits = await this.commits();
    const author = commits[0]?.author;
    return this.#replayer.squash({ base: tip, head: tree }, withCredits(message, commits), author);
  }

  /** Says whether the method would move the branch. It fails where `merge` would. */
  async adds(method: MergeMethod): Promise<boolean> {
    if (method === "rebase") return (await this.#rebase()) !== this.#tip;
    const { head, tree } = await this.#join();
    return method === "squash"
      ? tree !== (await this.#replayer.trees.treeOf(this.#tip))
      : !(await isAncestor(this.#repo, head, this.#tip, this.env));
  }

  /** Says whether a rebase would leave the tip's files as they are. */
  async hasAllChanges(): Promise<boolean> {
    const { trees } = this.#replayer;
    return (await trees.treeOf(await this.#rebase())) === (await trees.treeOf(this.#tip));
  }

  /** Lists the offered commits that the tip lacks, oldest first and without merge commits. */
  async commits(): Promise<StoredCommit[]> {
    return (await this.#list([])).map(({ commit }) => commit);
  }

  get #head(): string {
    return this.#offer.ranges.at(-1)?.head ?? this.#tip;
  }

  /**
   * Says whether the last commit brings the offered ones and no others. It brings more after a
   * force push to the target, or when the pull under it was closed, squashed or rebased.
   */
  #isWhole(): Promise<boolean> {
    return (this.#prepared ??= (async () => {
      await this.#replayer.trees.useAttributesOf(this.#tip);
      const { ranges } = this.#offer;
      const [first] = ranges;
      const isChain = ranges.slice(1).every(({ base }, index) => base === ranges[index]?.head);
      return isChain && (!first || (await isAncestor(this.#repo, first.base, this.#tip)));
    })());
  }

  async #rebase(): Promise<string> {
    const isWhole = await this.#isWhole();
    if (isWhole && (await isAncestor(this.#repo, this.#tip, this.#head))) return this.#head;
    return this.#replay();
  }

  #replay(): Promise<string> {
    return (this.#replayed ??= (async () => {
      const { isMail } = this.#offer;
      const [commits, skipped]: [StoredCommit[], StoredCommit[]] = [[], []];
      // Like git's rebase, and unlike `git am`, this skips a change that the target has had.
      for (const { commit, isTaken } of await this.#list(isMail ? [] : ["--cherry-mark"]))
        (isTaken && !(await this.#replayer.isEmpty(commit)) ? skipped : commits).push(commit);
      const head = await this.#replayer.replay(this.#tip, commits, isMail);
      if (await this.#hasMergeWithChanges()) throw new LossyRebase();
      if (await this.#lacksSkipped(head, skipped))
        throw new LossyRebase("a commit, because the target once had one like it");
      return head;
    })());
  }

  /** Merges as `git merge` does, and says which commit stands for the offer. */
  #join(): Promise<{ head: string; tree: string }> {
    return (this.#joined ??= (async () => {
      const head = (await this.#isWhole()) ? this.#head : await this.#replay();
      const { tree, conflicts } = await this.#replayer.trees.merge(this.#tip, head);
      if (conflicts.length > 0) throw new ReplayConflict(conflicts);
      return { head, tree };
    })());
  }

  async #list(flags: string[]): Promise<{ commit: StoredCommit; isTaken: boolean }[]> {
    const lines = await this.#walk(["--no-merges", "--topo-order", "--reverse", ...flags]);
    const ids = lines.map((line) => line.replace(/^[+=>]/, ""));
    const commits = await withHeaders(this.#repo, ids.map(await readCommits(this.#repo, ids)));
    return commits.map((commit, index) => ({ commit, isTaken: lines[index]?.[0] === "=" }));
  }

  /** The target may have undone a skipped change, or have one that differs in its white space. */
  async #lacksSkipped(head: string, skipped: StoredCommit[]): Promise<boolean> {
    const { trees } = this.#replayer;
    if (skipped.length === 0) return false;
    let hasConflicts = false;
    for (const range of this.#offer.ranges) {
      const { tree, conflicts } = await trees.pick(head, range);
      if (conflicts.length > 0) hasConflicts = true;
      else if (tree !== (await trees.treeOf(head))) return true;
    }
    if (!hasConflicts) return false;
    // The target has gone on from those lines. That is no loss if it took these very commits.
    const log = await trees.git(["log", "--format=%ae %at", this.#tip, `^${this.#head}`]);
    const taken = new Set(log.split("\n"));
    return skipped.some(
      ({ author }) => !taken.has(`${author.email} ${Date.parse(author.when) / 1000}`),
    );
  }

  /** Compares each merge commit with the merge that git makes of its parents. */
  async #hasMergeWithChanges(): Promise<boolean> {
    const { trees } = this.#replayer;
    for (const line of await this.#walk(["--merges", "--parents"])) {
      const [id = "", first = "", ...others] = line.split(" ");
      let merged = first;
      for (const other of others) {
        const { tree } = await trees.merge(merged, other);
        merged = await trees.commit(tree, [merged, other], "Merge");
      }
      if ((await trees.treeOf(merged)) !== (await trees.treeOf(id))) return true;
    }
    return false;
  }

  async #walk(flags: string[]): Promise<string[]> {
    const lines: string[] = [];
    for (const { base, head } of this.#offer.ranges) {
      const args = ["rev-list", "--right-only", ...flags, `${this.#tip}...${head}`, `^${base}`];
      lines.push(...(await this.#replayer.trees.git(args)).split("\n").filter(Boolean));
    }
    return [...new Set(lines)];
  }
}

/** A squash credits its other authors, and keeps the credits and sign-offs of its commits. */
function withCredits(message: string, commits: StoredCommit[]): string {
  const text = message.replaceAll("\0", "").trim();
  const creditsIn = (each: string): string[] =>
    [...each.matchAll(CREDIT)].map(([, key, person]) => `${key}: ${person}`);
  const [own = "", ...authors] = commits.map(
    ({ author }) => `Co-authored-by: ${author.name} <${author.email}>`,
  );
  const seen = new Set([own, ...creditsIn(text)].map((line) => line.toLowerCase()));
  const added = [...authors, ...commits.flatMap((each) => creditsIn(each.message))].filter(
    (line) => !seen.has(line.toLowerCase()) && seen.add(line.toLowerCase()),
  );
  // Git reads trailers only from the last paragraph, so they join those that it has.
  const endsInCredit = text.includes("\n\n") && creditsIn(text.split("\n").at(-1) ?? "").length > 0;
  return `${text}${endsInCredit ? "\n" : "\n\n"}${added.join("\n")}`;
}
