import type { LogStream } from "@skein/lexicons/log-lines";
import type { Wakeup } from "@skein/runtime/async/wakeup";
import type { Argv } from "@skein/runtime/programs";
import type { Bytes } from "@skein/runtime/storage/storage";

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

/** What is known of a command before its turn. */
export type Upcoming = Pick<Command, "network">;

export interface Exit {
  code: number;
  outOfMemory?: boolean;
}

/** A file, folder or link, named from a workspace's root. */
export interface NewEntry {
  name: string;
  type: "file" | "directory" | "symlink" | "link" | "fifo";
  size: number;
  linkname?: string;
  mode?: number;
  mtime?: Date;
  bytes: Bytes | Iterable<Uint8Array>;
}

export interface Entry extends NewEntry {
  mtime: Date;
  /** Good until the next entry is asked for. */
  bytes: Bytes;
}

/** The files that one workflow's steps share. Disposing leaves nothing behind. */
export interface Workspace extends AsyncDisposable {
  /** The folder that holds `workspace` and `home`, as steps see it. */
  root: string;
  prepare(say: (line: string) => Promise<void>, signal: AbortSignal): Promise<void>;
  /** An empty folder on this machine. It can be asked for before the workspace is prepared. */
  lendFolder(): Promise<string>;
  /** Makes that folder's contents the working directory. */
  fill(signal: AbortSignal): Promise<void>;
  /** When it ends, so has every process that the command started. */
  run(command: Command): Promise<Exit>;
  /** What steps run on, once it is prepared. */
  describe(): Promise<{ image: string; platform: string }>;
  /** What is at and below a path from the root. It never reaches a file of the spindle's machine. */
  read(path: string, signal: AbortSignal): AsyncIterable<Entry>;
  /** Extracts a tar archive at the root. */
  unpack(archive: Bytes, signal?: AbortSignal): Promise<void>;
}

export interface Engine {
  isolated: boolean;
  prepareStepName: string;
  /** `upcoming` has an item for each command that may be run, so that each can be made ready. */
  workspace(jobId: string, packages: string[], upcoming?: Upcoming[]): Workspace;
  /** Throws if nothing can run now. */
  check(): Promise<void>;
  /** Removes what a spindle that died left behind. Call it before any job starts. */
  sweep(): Promise<void>;
  /** Removes what no job needs any more. */
  collect(): Promise<void>;
  /** Notified when something could not be removed. */
  leftBehind?: Wakeup;
}
