import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";

export const MAX_OUTPUT_BYTES = 32 * 1024 * 1024;
const MAX_STDERR_CHARS = 8192;

/** Says where git runs, and with which settings and environment. */
export interface GitOptions {
  cwd?: string;
  config?: Record<string, string>;
  env?: Record<string, string>;
  signal?: AbortSignal;
  /** Runs with the user's own environment and git settings, for a command-line tool. */
  asUser?: boolean;
  /** Opens a two-way pipe as descriptor 3, which git's hooks inherit. */
  hookPipe?: boolean;
}

/** These options are for a git whose whole output is kept in memory. */
export interface RunOptions extends GitOptions {
  input?: string | Uint8Array;
  maxBytes?: number;
  /** This exit code counts as an answer too. */
  okExitCode?: number;
}

export class GitError extends Error {
  readonly exitCode: number | null;

  constructor(command: string, exitCode: number | null, detail: string) {
    super(`git ${command} failed: ${detail.trim() || `exit code ${exitCode}`}`);
    this.exitCode = exitCode;
  }
}

const INHERITED = /^(PATH|TMPDIR|SSL_CERT_(FILE|DIR)|GIT_SSL_CA(INFO|PATH)|GIT_EXEC_PATH)$/;

/** A service's git sees neither the service's secrets nor the settings of the account it runs as. */
function serviceEnvironment(): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name))),
    GIT_CONFIG_GLOBAL: "/dev/null",
    GIT_CONFIG_NOSYSTEM: "1",
    // A pushed refs/replace/ must not change what a commit is taken to be.
    GIT_NO_REPLACE_OBJECTS: "1",
    // Git 3 will default to reftable, which an older git cannot read after a restore.
    GIT_DEFAULT_REF_FORMAT: "files",
    GIT_TERMINAL_PROMPT: "0",
    LC_ALL: "C",
  };
}

export function spawnGit(args: string[], options: GitOptions = {}): ChildProcessWithoutNullStreams {
  // Git 3 will not take its working folder for a bare repository unless it is told that it may.
  const own = options.asUser ? {} : { "safe.bareRepository": "all" };
  const config = Object.entries({ ...own, ...options.config }).flatMap((pair) => [
    "-c",
    pair.join("="),
  ]);
  const child = spawn("git", [...config, ...args], {
    cwd: options.cwd,
    env: { ...(options.asUser ? process.env : serviceEnvironment()), ...options.env },
    signal: options.signal,
    stdio: ["pipe", "pipe", "pipe", ...(options.hookPipe ? (["pipe"] as const) : [])],
  }) as ChildProcessWithoutNullStreams;
  // Git may exit before it has read everything. Its exit code tells that story.
  child.stdin.on("error", () => undefined);
  return child;
}

/** Runs git to its end and returns what it printed. Use `spawnGit` for output of any size. */
export function gitBytes(args: string[], options: RunOptions = {}): Promise<Buffer> {
  const { maxBytes = MAX_OUTPUT_BYTES } = options;
  const command = args[0] ?? "";
  return new Promise((resolve, reject) => {
    const child = spawnGit(args, options);
    const chunks: Buffer[] = [];
    let size = 0;
    let stderr = "";
    child.stdout.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= maxBytes) return void chunks.push(chunk);
      child.kill();
      reject(new GitError(command, null, `its output is larger than ${maxBytes} bytes`));
    });
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      stderr = (stderr + text).slice(-MAX_STDERR_CHARS);
    });
    child.on("error", reject).on("close", (code) => {
      if (code === 0 || code === options.okExitCode) resolve(Buffer.concat(chunks));
      else reject(new GitError(command, code, stderr));
    });
    child.stdin.end(options.input);
  });
}

export async function git(args: string[], options: RunOptions = {}): Promise<string> {
  return (await gitBytes(args, options)).toString("utf8");
}

/** Runs a command that answers "no such thing" by failing. */
export async function gitOrNothing(
  args: string[],
  options: RunOptions = {},
): Promise<string | undefined> {
  try {
    return await git(args, options);
  } catch (error) {
    if (error instanceof GitError && error.exitCode !== null) return undefined;
    throw error;
  }
}
