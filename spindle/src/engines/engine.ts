import type { LogStream } from "@skein/lexicons/log-lines";
import type { Argv } from "@skein/runtime/programs";

export type Variables = Record<string, string>;

export interface Command {
  argv: Argv;
  variables: Variables;
  /** False cuts the command off from every network. */
  network: boolean;
  /** The command is held back until each call resolves. */
  output(stream: LogStream, bytes: Uint8Array): Promise<void>;
  /** Kills the command, and makes `run` throw. */
  signal: AbortSignal;
}

export interface Exit {
  code: number;
  outOfMemory?: boolean;
}

/** The files that one workflow's steps share. Disposing leaves nothing behind. */
export interface Workspace extends AsyncDisposable {
  prepare(say: (line: string) => Promise<void>, signal: AbortSignal): Promise<void>;
  /** Lends `write` an empty folder, whose contents become the working directory. */
  fill(write: (folder: string) => Promise<void>): Promise<void>;
  run(command: Command): Promise<Exit>;
}

export interface Engine {
  isolated: boolean;
  prepareStepName: string;
  workspace(jobId: string, packages: string[]): Workspace;
  /** Throws if nothing can run now. */
  check(): Promise<void>;
  /** Removes what a spindle that died left behind. Call it before any job starts. */
  sweep(): Promise<void>;
  /** Removes what no job needs any more. */
  collect(): Promise<void>;
}
