import type { Visitor } from "../access/levels.ts";
import type { Client } from "../client.ts";
import type { CoreContext } from "./context.ts";

export interface Invocation<Context = CoreContext> {
  context: Context;
  visitor: Visitor;
  client: Client;
  /** As many as the usage asks for. */
  args: string[];
  options: Record<string, string | undefined>;
}

export interface KnotCommand<Context = CoreContext> {
  name: string;
  /** Such as `REPO [PATH] [--ref REF]`. It decides which arguments and options are taken. */
  usage: string;
  /** Returns the rows to print. */
  run(invocation: Invocation<Context>): Promise<string[][]>;
}
