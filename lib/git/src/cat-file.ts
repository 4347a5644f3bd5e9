// Starting git costs more than most reads, so one `git cat-file` answers for a repository for a while.
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { statSync } from "node:fs";
import type { Socket } from "node:net";
import { LRUCache } from "lru-cache";
import { GitError, MAX_OUTPUT_BYTES, spawnGit } from "./run.ts";

const MAX_PROCESSES = 16;
/** It keeps deleted packs on disk and parsed commits in memory until it ends. */
const LIFETIME_MS = 30_000;
const LAST_ANSWERS_MS = 20_000;
/** Such a name walks history, and would hold up everyone behind it. */
const WALKS = /^[^:]*(~|\^(?!\{))/;
const NEWLINE = 0x0a;
const NOTHING = Buffer.alloc(0);

/** This is git's answer about one object, with its bytes if they were asked for. */
export interface GitObject {
  id: string;
  type: string;
  size: number;
  /** This is empty for `info`. */
  bytes: Buffer;
}

type Command = "info" | "contents";

interface Question {
  command: Command;
  name: string;
  /** The questions of one call share this budget. */
  budget: { bytes: number };
  resolve(answer: GitObject | undefined): void;
  reject(error: unknown): void;
}

class CatFile {
  readonly state: string;
  hasEnded = false;
  readonly #git: ChildProcessWithoutNullStreams;
  readonly #questions: Question[] = [];
  #answered = 0;
  #hasAnswered = false;
  #unread: Buffer[] = [];
  #unreadBytes = 0;
  /** This is the object whose bytes come next. */
  #coming: GitObject | undefined;
  /** This counts what is left to skip of an object that is too large to keep. */
  #unwantedBytes = 0;

  constructor(repo: string, state: string) {
    this.state = state;
    const config = { "core.deltaBaseCacheLimit": "8m" };
    const git = (this.#git = spawnGit(["cat-file", "--batch-command"], { cwd: repo, config }));
    let said = "";
    git.stderr.on("data", (text: Buffer) => (said = String(text)));
    git.stdout.on("data", (chunk: Buffer) => this.#take(chunk));
    git.on("error", (error) => this.#fail(repo, error));
    git.on("close", (code) => this.#fail(repo, new GitError("cat-file", code, said)));
    setTimeout(() => this.end(), LIFETIME_MS).unref();
  }

  ask(question: Question): void {
    const { stdin } = this.#git;
    if (this.#questions.length === 0) this.#keepAlive(true);
    // Questions of one turn leave in one write.
    if (!stdin.writableCorked) {
      stdin.cork();
      process.nextTick(() => stdin.uncork());
    }
    stdin.write(`${question.command} ${question.name}\n`);
    this.#questions.push(question);
  }

  /** What has been asked is still answered. */
  end(): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.#git.stdin.end();
    setTimeout(() => this.#git.kill(), LAST_ANSWERS_MS).unref();
  }

  #keepAlive(isNeeded: boolean): void {
    const { stdin, stdout, stderr } = this.#git;
    for (const handle of [this.#git, stdin as Socket, stdout as Socket, stderr as Socket])
      handle[isNeeded ? "ref" : "unref"]();
  }

  #take(chunk: Buffer): void {
    this.#unread.push(chunk);
    this.#unreadBytes += chunk.length;
    if (this.#coming && this.#unreadBytes <= this.#coming.size) return;
    const bytes = this.#unread.length === 1 ? chunk : Buffer.concat(this.#unread);
    let start = 0;
    for (;;) {
      const skipped = Math.min(this.#unwantedBytes, bytes.length - start);
      this.#unwantedBytes -= skipped;
      start += skipped;
      const coming = this.#coming;
      const end = coming ? start + coming.size : bytes.indexOf(NEWLINE, start);
      if (end < 0 || end >= bytes.length) break;
      this.#coming = undefined;
      if (coming) this.#next()?.resolve({ ...coming, bytes: bytes.subarray(start, end) });
      else this.#takeHeading(bytes.toString("latin1", start, end));
      start = end + 1;
    }
    this.#unread = start < bytes.length ? [bytes.subarray(start)] : [];
    this.#unreadBytes = bytes.length - start;
  }

  #takeHeading(line: string): void {
    this.#hasAnswered = true;
    const [, id, type = "", size] = /^([\da-f]+) (\w+) (\d+)$/.exec(line) ?? [];
    const object = id ? { id, type, size: Number(size), bytes: NOTHING } : undefined;
    const question = this.#questions[this.#answered];
    if (!object || question?.command !== "contents") return this.#next()?.resolve(object);
    question.budget.bytes -= object.size;
    if (question.budget.bytes >= 0) return void (this.#coming = object);
    this.#unwantedBytes = object.size + 1;
    const reason = `its output is larger than ${MAX_OUTPUT_BYTES} bytes`;
    this.#next()?.reject(new GitError("cat-file", null, reason));
  }

  /** Takes the oldest question off the list. */
  #next(): Question | undefined {
    const question = this.#questions[this.#answered++];
    if (this.#answered >= this.#questions.length) {
      this.#questions.length = this.#answered = 0;
      this.#keepAlive(false);
    }
    return question;
  }

  /** Only the question that git stopped at fails. Those behind it go to another git. */
  #fail(repo: string, error: Error): void {
    this.hasEnded = true;
    const [first, ...rest] = this.#questions.splice(0).slice(this.#answered);
    first?.reject(error);
    // A git that gave no answer at all would fail each of them in turn.
    const heir = this.#hasAnswered && rest.length > 0 ? new CatFile(repo, this.state) : undefined;
    for (const question of rest) {
      if (heir) heir.ask(question);
      else question.reject(error);
    }
    heir?.end();
  }
}

const running = new LRUCache<string, CatFile>({ max: MAX_PROCESSES, dispose: (git) => git.end() });

/** Git would miss a new repository at the same path, and packed refs rewritten twice in a second. */
function stateOf(repo: string): string {
  const packed = statSync(`${repo}/packed-refs`, { bigint: true, throwIfNoEntry: false });
  return `${statSync(repo).ino} ${packed?.ctimeNs}`;
}

/** Returns what each name leads to, if anything. No name may hold a line break. */
export async function catFile(
  repo: string,
  command: Command,
  names: string[],
): Promise<(GitObject | undefined)[]> {
  if (names.length === 0) return [];
  if (names.some((name) => /[\r\n\0]/.test(name))) throw new Error("a name has a line break");
  const isAlone = names.some((name) => WALKS.test(name));
  const state = stateOf(repo);
  let git = isAlone ? undefined : running.get(repo);
  if (!git || git.hasEnded || git.state !== state) git = new CatFile(repo, state);
  const budget = { bytes: MAX_OUTPUT_BYTES };
  const answers = names.map(
    (name) =>
      new Promise<GitObject | undefined>((resolve, reject) =>
        git.ask({ command, name, budget, resolve, reject }),
      ),
  );
  if (isAlone) git.end();
  else running.set(repo, git);
  return Promise.all(answers);
}
