// What the runner asks of an executor. One workspace goes through these stages, in this order:
//
// 1. `Executor.workspace` names it, and makes nothing yet. `expect` may tell it what will run.
// 2. `prepare` gets the images. The checkout goes into `checkoutFolder` meanwhile, and `fill` takes it.
// 3. `startService` starts each service. They run until they are disposed.
// 4. `run` runs one command after another. Files go in and out with `unpack`, `read` and `sizeOf`.
// 5. Disposing removes all of it. It may come at any stage, also after a failure.
import type { LogStream } from "@skein/lexicons/log-lines";
import type { Wakeup } from "@skein/runtime/async/wakeup";
import type { Argv } from "@skein/runtime/programs";
import type { Bytes } from "@skein/runtime/storage/storage";
import type { PlanService } from "@skein/workflow/plan";

export type Variables = Record<string, string>;

/** A command is one program to run in a workspace, with its variables and the place for its output. */
export interface Command {
  argv: Argv;
  variables: Variables;
  /** Takes the place of the executor's own `PATH`, which `variables` cannot. */
  path?: string;
  /** This says where it starts, from the working directory. */
  workdir?: string;
  /** This is one of the workspace's `users`. The workspace's files become theirs first. */
  user?: string;
  /** False cuts the command off from every network. */
  network: boolean;
  /** The command is held back until each call resolves. */
  output(stream: LogStream, bytes: Uint8Array): Promise<void>;
  /** Kills the command, and makes `run` throw. */
  signal: AbortSignal;
}

/** This is what is known of a command before its turn. */
export type Upcoming = Pick<Command, "network" | "user">;

/**
 * A machine is what a workflow asks for besides packages. An executor that cannot give it fails in
 * `prepare`.
 */
export interface Machine {
  /** This is an OCI image, in place of one that is made of packages. */
  image?: string;
  /** This lists every user that a command may run as. */
  users: string[];
  services: PlanService[];
  /** This says whether the services, and the commands that reach them, have a network. */
  network: boolean;
}

export const PLAIN_MACHINE: Machine = { users: [], services: [], network: true };

export const CHECK_OUTPUT_CHARS = 2000;

/**
 * This is a service that has been started. Disposing kills it, and waits for the last of its
 * output.
 */
export interface RunningService extends AsyncDisposable {
  /** It never rejects. A service that the executor lost has the code -1. */
  exited: Promise<Exit>;
  /** Runs a script where the service runs, and gives the end of what it printed. */
  check(script: string, signal: AbortSignal): Promise<Exit & { output: string }>;
}

/** An exit says how a command or a service ended. */
export interface Exit {
  code: number;
  outOfMemory?: boolean;
}

/** This is a file, folder or link, named from a workspace's root. */
export interface NewEntry {
  name: string;
  type: "file" | "directory" | "symlink" | "link" | "fifo";
  size: number;
  linkname?: string;
  mode?: number;
  mtime?: Date;
  bytes: Bytes | Iterable<Uint8Array>;
}

/** This is a file, folder or link that is being read out of a workspace. */
export interface Entry extends NewEntry {
  mtime: Date;
  /** The bytes are good until the next entry is asked for. */
  bytes: Bytes;
}

/** A workspace holds the files that one workflow's steps share. Disposing leaves nothing behind. */
export interface Workspace extends AsyncDisposable {
  /** This is the folder that holds `workspace` and `home`, as steps see it. */
  root: string;
  /** Takes an item for each command that is likely to run, so that each can be made ready. */
  expect(upcoming: Upcoming[]): void;
  prepare(say: (line: string) => Promise<void>, signal: AbortSignal): Promise<void>;
  /** Gives an empty folder on this machine. It can be asked for before the workspace is prepared. */
  checkoutFolder(): Promise<string>;
  /** @deprecated Use `checkoutFolder`. */
  lendFolder(): Promise<string>;
  /** Makes that folder's contents the working directory, and puts `more` at the root. */
  fill(signal: AbortSignal, more?: NewEntry[]): Promise<void>;
  /** Starts one of the machine's services. Commands then reach it on `localhost`. */
  startService(
    service: PlanService,
    variables: Variables,
    output: Command["output"],
  ): Promise<RunningService>;
  /** When it ends, so has every process that the command started. */
  run(command: Command): Promise<Exit>;
  /** Says what steps run on, once it is prepared. */
  describe(): Promise<{ image: string; platform: string }>;
  /**
   * Yields what is at and below a path from the root. It never reaches a file of the spindle's
   * machine.
   */
  read(path: string, signal: AbortSignal): AsyncIterable<Entry>;
  /**
   * Gives the size of a file that is named from the root, or 0 if there is none. It costs far less
   * than reading.
   */
  sizeOf(path: string): Promise<number>;
  /** Extracts a tar archive at the root. */
  unpack(archive: Bytes, signal?: AbortSignal): Promise<void>;
}

/** An executor is what runs steps: in Docker's or Podman's containers, or as plain processes. */
export interface Executor {
  isolated: boolean;
  prepareStepName: string;
  /** `upcoming` is as for the workspace's `expect`. */
  workspace(jobId: string, packages: string[], upcoming?: Upcoming[], machine?: Machine): Workspace;
  /** Throws if nothing can run now. */
  check(): Promise<void>;
  /** Removes what a spindle that died left behind. Call it before any job starts. */
  sweep(): Promise<void>;
  /** Removes what no job needs any more. */
  collect(): Promise<void>;
  /** It is notified when something could not be removed. */
  leftBehind?: Wakeup;
}
