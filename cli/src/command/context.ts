import type { Forge } from "../forge/forge.ts";

/**
 * This is what a handler gets, whether a terminal or an MCP client called it. It never prints by
 * itself.
 */
export interface Context {
  /** Aborts on Ctrl-C, or when the reader has gone. Once it is read, the handler must heed it. */
  readonly signal: AbortSignal;
  /** It is absent when nobody is there to answer. */
  readonly ask: ((question: string, options?: { hidden?: boolean }) => Promise<string>) | undefined;
  /** Set it to end with a result and yet not with 0, as when a check finds faults. */
  exitCode: number;
  /** The network: settings, sign-in, repositories and clients. */
  forge(): Promise<Forge>;
  /** A file, or with `-` standard input. */
  read(path: string): Promise<Buffer>;
  /** A line for the person, on stderr. */
  note(text: string): void;
  /** A line that replaces the last one, and only on a terminal. */
  progress(text: string): void;
}
