import { readFile } from "node:fs/promises";
import { join } from "node:path";
import {
  decodeBody,
  exactMessageOf,
  isCoverLetter,
  splitFormattedMail,
  withoutPatchPrefix,
} from "./mail.ts";
import { parsePatch } from "./patch-parser.ts";
import { readSender, splitSeries, withCarriageReturns, withGitHeaders } from "./patch-text.ts";
import { git, GitError, gitOrNothing, type RunOptions } from "./run.ts";
import { overlayEnvironment } from "./storage.ts";
import { LITERAL_PATHS } from "./stream.ts";
import { LIKE_AM, type Person, TreeMerger } from "./tree-merger.ts";

export const MAX_PATCHES = 500;
const MAX_MENDED_FILES = 500;
const NO_LINES = { fileLines: 0, lines: 0, bytes: 0 };

export type { Person };

/** A change is one commit that is still to be made. */
export interface Change {
  diff: Buffer;
  author: Person;
  message: string;
  changeId?: string;
}

export class PatchConflict extends Error {
  readonly conflicts: { filename: string; reason: string }[];

  constructor(detail: string) {
    super("patch cannot be applied cleanly");
    const reasons: Record<string, string> = {
      "already exists in index": "file already exists",
      "does not exist in index": "file does not exist",
    };
    const lines = [...detail.matchAll(/error: (?!patch failed)(?:(.+): )?(.+)/g)];
    const all = lines.map(([, filename = "", reason = ""]) => ({
      filename,
      reason: reasons[reason] ?? reason,
    }));
    this.conflicts = all.filter(
      ({ filename }, index) =>
        !filename || all.findIndex((each) => each.filename === filename) === index,
    );
  }
}

/** To Tangled's methods, which know of no merge that changes nothing, this is a conflict. */
export class AlreadyApplied extends PatchConflict {
  override message = "the target has these changes already";
}

export class BadPatch extends Error {}

/** Builds commits in a scratch folder, with an index and no work tree. The repository is only read. */
export class PatchBench {
  readonly env: Record<string, string>;
  readonly #repo: string;
  readonly #scratch: string;

  constructor(repo: string, scratch: string) {
    this.#repo = repo;
    this.#scratch = scratch;
    this.env = { ...overlayEnvironment(scratch), GIT_INDEX_FILE: join(scratch, "index") };
  }

  /**
   * Makes a patch's commits on `base` as `git am -3` does, and returns the last. `patch` has a
   * character for each byte. A plain diff gets its author and message from `plain`.
   */
  async build(
    base: string,
    patch: string,
    plain: Omit<Change, "diff">,
    committer: Person,
  ): Promise<string> {
    const mails = splitSeries(patch);
    if (mails && mails.length > MAX_PATCHES)
      throw new BadPatch(`a series has at most ${MAX_PATCHES} patches`);
    await this.#git(["read-tree", base]);
    const trees = new TreeMerger(this.#repo, this.#scratch, committer);
    const faults: string[] = [];
    let passedOver: Buffer | undefined;
    let head = base;
    let tree = await trees.treeOf(base);
    try {
      for (const text of mails ?? [patch]) {
        const change = mails
          ? await this.#readMail(text)
          : { ...plain, diff: Buffer.from(text, "latin1") };
        const hasDiff = !mails || /^(diff --git|\+\+\+) /m.test(change.diff.toString("latin1"));
        const isEmptyCommit =
          !isCoverLetter(text) && splitFormattedMail(text) && change.author.name;
        if (!hasDiff && !isEmptyCommit) continue;
        if (!change.author.name) throw new BadPatch("bad patch: it has no readable From: line");
        // It goes on after a conflict, to find those of the later patches too.
        if (hasDiff) faults.push(...(await this.#apply(trees, head, change.diff)));
        const before = tree;
        tree = await this.tree();
        // As `git am -3` does, this passes over a patch that the base already has.
        if (!hasDiff || tree !== before) head = await this.#commit(trees, tree, head, change);
        else passedOver ??= change.diff;
      }
    } catch (error) {
      throw error instanceof GitError ? new BadPatch(`bad patch: ${error.message}`) : error;
    }
    if (faults.length > 0) throw new PatchConflict(faults.join("\n"));
    if (head === base && passedOver) {
      const fault = await this.#tryApply(passedOver);
      if (fault) throw new AlreadyApplied(fault);
    }
    if (head === base) throw new BadPatch("the patch changes nothing");
    return head;
  }

  /** Returns the tree of the last thing built. */
  async tree(): Promise<string> {
    return (await this.#git(["write-tree"])).trim();
  }

  /** Says whether the last thing built has the files of `commit`. */
  async hasFilesOf(commit: string): Promise<boolean> {
    return (
      (await this.#git(["write-tree"])) === (await this.#git(["rev-parse", `${commit}^{tree}`]))
    );
  }

  /** Git decodes the headers. Unlike `git am`, this keeps carriage returns. */
  async #readMail(mail: string): Promise<Change> {
    const [bodyPath, diffPath] = [join(this.#scratch, "body"), join(this.#scratch, "diff")];
    const parts = splitFormattedMail(mail);
    const args = ["mailinfo", parts ? "-k" : "-b", "--quoted-cr=nowarn", bodyPath, diffPath];
    const input = Buffer.from(parts ? `${parts.headers}\n` : mail, "latin1");
    const info = (await this.#git(args, { input })).split("\n");
    // A subject of several lines is printed as that many fields.
    const field = (name: string): string =>
      info
        .filter((line) => line.startsWith(`${name}: `))
        .map((line) => line.slice(name.length + 2))
        .join("\n");
    const body = parts ? decodeBody(parts) : await readFile(bodyPath, "utf8");
    const [headers = ""] = mail.split("\n\n", 1);
    const sender = parts && readSender(parts.headers);
    return {
      diff: parts ? Buffer.from(parts.diff, "latin1") : await readFile(diffPath),
      author: { name: field("Author"), email: field("Email"), ...sender, date: field("Date") },
      message: exactMessageOf(mail) ?? `${withoutPatchPrefix(field("Subject"))}\n\n${body}`,
      changeId: /^Change-Id: ([\w-]+)$/im.exec(headers)?.[1],
    };
  }

  /** Applies as much of a diff as it can to the index, and returns git's errors for the rest. */
  async #apply(trees: TreeMerger, onto: string, diff: Buffer): Promise<string[]> {
    const fault = await this.#tryApply(diff);
    if (!fault) return [];
    const mended = await this.#forCrlfFiles(diff);
    if (!(await this.#tryApply(mended))) return [];
    const change = (await this.#recreate(trees, diff)) ?? (await this.#recreate(trees, mended));
    if (change) {
      const { tree, conflicts } = await trees.pick(onto, change, LIKE_AM);
      await this.#git(["read-tree", tree]);
      return conflicts.map((path) => `error: ${path}: patch does not apply`);
    }
    const failed = new PatchConflict(fault).conflicts.map(({ filename }) => filename);
    const excludes = failed.map((path) => `--exclude=${path.replace(/[\\*?[]/g, "\\$&")}`);
    await this.#tryApply(mended, excludes.slice(0, MAX_MENDED_FILES));
    return [fault];
  }

  /** Returns what git said, if it failed. */
  async #tryApply(
    input: Buffer,
    flags: string[] = [],
    env?: Record<string, string>,
  ): Promise<string | undefined> {
    try {
      await this.#git(["apply", "--cached", "--whitespace=nowarn", ...flags], { input, env });
      return undefined;
    } catch (error) {
      if (error instanceof GitError) return error.message;
      throw error;
    }
  }

  /**
   * Makes the files before and after a diff into two commits, for a three-way merge. That needs
   * the repository to have the blobs that the diff's `index` lines name.
   */
  async #recreate(
    trees: TreeMerger,
    diff: Buffer,
  ): Promise<{ base: string; head: string } | undefined> {
    const env = { GIT_INDEX_FILE: join(this.#scratch, "ancestor") };
    const args = ["apply", `--build-fake-ancestor=${env.GIT_INDEX_FILE}`];
    const isKnown = await gitOrNothing(args, { cwd: this.#repo, env: this.env, input: diff });
    if (isKnown === undefined) return undefined;
    const before = (await this.#git(["write-tree"], { env })).trim();
    if (await this.#tryApply(diff, [], env)) return undefined;
    const after = (await this.#git(["write-tree"], { env })).trim();
    const base = await trees.commit(before, [], "Before");
    return { base, head: await trees.commit(after, [base], "After") };
  }

  async #forCrlfFiles(diff: Buffer): Promise<Buffer> {
    const pathsOf = (text: string): string[] =>
      parsePatch(Buffer.from(withGitHeaders(text), "latin1"), NO_LINES)
        .map(({ oldPath }) => oldPath)
        .filter((path) => path && !path.includes("\0"));
    const text = diff.toString("latin1");
    const paths = pathsOf(text).slice(0, MAX_MENDED_FILES);
    if (paths.length === 0) return diff;
    const args = ["ls-files", "-z", "--format=%(eolinfo:index) %(path)", "--", ...paths];
    const listed = (await this.#git(args, { env: LITERAL_PATHS }).catch(() => "")).split("\0");
    const isCrlf = (section: string): boolean => listed.includes(`crlf ${pathsOf(section)[0]}`);
    return Buffer.from(withCarriageReturns(text, isCrlf), "latin1");
  }

  /** Commits what has been applied, and returns the commit's id. */
  async #commit(trees: TreeMerger, tree: string, parent: string, change: Change): Promise<string> {
    const { author, message, changeId } = change;
    const id = await trees.commit(tree, [parent], message, author);
    if (!changeId) return id;
    // No git command adds a header to a commit.
    const text = await this.#git(["cat-file", "commit", id]);
    const marked = { input: text.replace("\n\n", `\nchange-id ${changeId}\n\n`) };
    return (await this.#git(["hash-object", "-w", "-t", "commit", "--stdin"], marked)).trim();
  }

  #git(args: string[], { env, input }: RunOptions = {}): Promise<string> {
    return git(args, { cwd: this.#repo, env: { ...this.env, ...env }, input });
  }
}
