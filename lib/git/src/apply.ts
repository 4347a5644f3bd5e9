import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { parsePatch } from "./patch-parser.ts";
import { splitSeries, withCarriageReturns, withGitHeaders } from "./patch-text.ts";
import { git, GitError, type RunOptions } from "./run.ts";
import { overlayEnvironment } from "./storage.ts";
import { LITERAL_PATHS } from "./stream.ts";

export const MAX_PATCHES = 500;
const MAX_MENDED_FILES = 500;
const NO_LINES = { fileLines: 0, lines: 0, bytes: 0 };

/** A person is named as the author or the committer of a commit that is to be made. */
export interface Person {
  name: string;
  email: string;
  date?: string;
}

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
    this.conflicts = lines.map(([, filename = "", reason = ""]) => ({
      filename,
      reason: reasons[reason] ?? reason,
    }));
  }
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
   * Makes a patch's commits on `base`, and returns the last. `patch` has a character for each
   * byte. A plain diff gets its author and message from `plain`.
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
    let head = base;
    try {
      for (const text of mails ?? [patch]) {
        const bytes = Buffer.from(text, "latin1");
        const change = mails ? await this.#readMail(bytes) : { ...plain, diff: bytes };
        // A cover letter or an empty commit.
        if (mails && !/^(diff --git|\+\+\+) /m.test(change.diff.toString("latin1"))) continue;
        if (!change.author.name) throw new BadPatch("bad patch: it has no readable From: line");
        await this.#apply(change.diff);
        head = await this.#commit(head, change, committer);
      }
    } catch (error) {
      throw error instanceof GitError ? new BadPatch(`bad patch: ${error.message}`) : error;
    }
    if (head === base) throw new BadPatch("the patch changes nothing");
    return head;
  }

  /** Says whether the last thing built has the files of `commit`. */
  async hasFilesOf(commit: string): Promise<boolean> {
    return (
      (await this.#git(["write-tree"])) === (await this.#git(["rev-parse", `${commit}^{tree}`]))
    );
  }

  /** Git decodes the headers. Unlike `git am`, this keeps carriage returns. */
  async #readMail(mail: Buffer): Promise<Change> {
    const [bodyPath, diffPath] = [join(this.#scratch, "body"), join(this.#scratch, "diff")];
    const info = await this.#git(["mailinfo", "-b", "--quoted-cr=nowarn", bodyPath, diffPath], {
      input: mail,
    });
    const field = (name: string): string =>
      info
        .split("\n")
        .find((line) => line.startsWith(`${name}: `))
        ?.slice(name.length + 2) ?? "";
    const [headers = ""] = String(mail).split("\n\n", 1);
    return {
      diff: await readFile(diffPath),
      author: { name: field("Author"), email: field("Email"), date: field("Date") },
      message: `${field("Subject")}\n\n${await readFile(bodyPath, "utf8")}`,
      changeId: /^Change-Id: ([\w-]+)$/im.exec(headers)?.[1],
    };
  }

  async #apply(diff: Buffer): Promise<void> {
    const attempt = (input: Buffer): Promise<string> =>
      this.#git(["apply", "--cached", "--whitespace=nowarn"], { input });
    try {
      await attempt(diff);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      await attempt(await this.#forCrlfFiles(diff)).catch(() => {
        throw new PatchConflict(error.message);
      });
    }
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
  async #commit(parent: string, change: Change, committer: Person): Promise<string> {
    const { author, message, changeId } = change;
    const tree = (await this.#git(["write-tree"])).trim();
    const env = {
      GIT_AUTHOR_NAME: author.name,
      GIT_AUTHOR_EMAIL: author.email,
      ...(author.date && { GIT_AUTHOR_DATE: author.date }),
      GIT_COMMITTER_NAME: committer.name,
      GIT_COMMITTER_EMAIL: committer.email,
    };
    const input = `${message.trim()}\n`;
    const id = (await this.#git(["commit-tree", "-p", parent, tree], { env, input })).trim();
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
