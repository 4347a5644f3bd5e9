import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { git, GitError, type RunOptions } from "./run.ts";
import { overlayEnvironment } from "./storage.ts";

export interface Person {
  name: string;
  email: string;
  date?: string;
}

/** One commit to be made. */
export interface Change {
  diff: string | Buffer;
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

  /** Git decodes the headers. Unlike `git am`, this keeps carriage returns. */
  async readMail(mail: string): Promise<Change> {
    const [bodyPath, diffPath] = [join(this.#scratch, "body"), join(this.#scratch, "diff")];
    const info = await this.#git(["mailinfo", "-b", bodyPath, diffPath], { input: mail });
    const field = (name: string): string =>
      info
        .split("\n")
        .find((line) => line.startsWith(`${name}: `))
        ?.slice(name.length + 2) ?? "";
    const [headers = ""] = mail.split("\n\n", 1);
    return {
      diff: await readFile(diffPath),
      author: { name: field("Author"), email: field("Email"), date: field("Date") },
      message: `${field("Subject")}\n\n${await readFile(bodyPath, "utf8")}`,
      changeId: /^Change-Id: ([\w-]+)$/im.exec(headers)?.[1],
    };
  }

  async start(commit: string): Promise<void> {
    await this.#git(["read-tree", commit]);
  }

  async apply(diff: string | Buffer): Promise<void> {
    await this.#git(["apply", "--cached", "--whitespace=nowarn"], { input: diff }).catch(
      (error: unknown) => {
        throw error instanceof GitError ? new PatchConflict(error.message) : error;
      },
    );
  }

  /** Commits what has been applied, and returns the commit's id. */
  async commit(parent: string, change: Change, committer: Person): Promise<string> {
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
