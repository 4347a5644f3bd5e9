import type { Visitor } from "../access/levels.ts";
import type { Client } from "../client.ts";
import type { CoreContext } from "./context.ts";

/**
 * An invocation is one call of an SSH command: who made it, with what, and where its output goes.
 */
export interface Invocation<Context = CoreContext> {
  context: Context;
  visitor: Visitor;
  client: Client;
  /** There are as many arguments as the usage asks for. */
  args: string[];
  options: Record<string, string | undefined>;
}

/** People run such a command over SSH, as in `token create NAME`. */
export interface KnotCommand<Context = CoreContext> {
  name: string;
  /** A usage reads like `REPO [PATH] [--ref REF]`. It decides which arguments and options are taken. */
  usage: string;
  /** Returns the rows to print. */
  run(invocation: Invocation<Context>): Promise<string[][]>;
}
