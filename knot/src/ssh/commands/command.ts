import type { Visitor } from "../../access/levels.ts";
import type { KnotContext } from "../../context.ts";
import type { Client } from "../client.ts";

export interface Invocation {
  context: KnotContext;
  visitor: Visitor;
  client: Client;
  /** As many as the usage asks for. */
  args: string[];
  options: Record<string, string | undefined>;
}

export interface KnotCommand {
  name: string;
  /** Such as `REPO [PATH] [--ref REF]`. It decides which arguments and options are taken. */
  usage: string;
  /** Returns the rows to print. */
  run(invocation: Invocation): Promise<string[][]>;
}
