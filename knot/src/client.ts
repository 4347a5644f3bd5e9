import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import type { Readable, Writable } from "node:stream";
import { printableLine } from "@skein/runtime/terminal";

/** A client is the other end of an SSH command or a `git://` connection. */
export interface Client {
  input: Readable;
  output: Writable;
  errors: Writable;
  protocol: string | undefined;
  /** This is present when the client asked for a terminal. */
  terminal?: { rows: number };
  /** These lines are shown in place of the knot's message of the day. */
  motd?: string[];
  /** Aborts when the client goes away. */
  signal: AbortSignal;
}

/** Resolves when the data has left, or the client has. */
export function write(target: Writable, data: string | Buffer, signal: AbortSignal): Promise<void> {
  if (signal.aborted) return Promise.resolve();
  return new Promise((resolve) => {
    const done = (): void => {
      signal.removeEventListener("abort", done);
      resolve();
    };
    signal.addEventListener("abort", done);
    target.write(data, done);
  });
}

export async function writeLines(client: Client, target: Writable, lines: string[]): Promise<void> {
  const ending = client.terminal ? "\r\n" : "\n";
  const text = lines.map((line) => printableLine(line) + ending).join("");
  if (text) await write(target, text, client.signal);
}

/** Joins a git process to the client, and returns its exit code once all its output is sent. */
export async function relay(git: ChildProcessWithoutNullStreams, client: Client): Promise<number> {
  const { signal } = client;
  const copy = async (source: Readable, target: Writable): Promise<void> => {
    for await (const chunk of source) {
      if (signal.aborted) return;
      await write(target, chunk, signal);
    }
  };
  // Git is never killed: with its input closed it stops by itself, and leaves no lock behind.
  const hangUp = (): void => void git.stdin.destroy();
  if (signal.aborted) hangUp();
  signal.addEventListener("abort", hangUp);
  client.input.pipe(git.stdin);
  const [[exitCode]] = await Promise.all([
    once(git, "exit"),
    copy(git.stdout, client.output),
    copy(git.stderr, client.errors),
  ]);
  client.input.unpipe(git.stdin);
  return (exitCode as number | null) ?? 1;
}
