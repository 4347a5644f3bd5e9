import type { InFlight } from "@skein/runtime/async/in-flight";
import type { RepoContext } from "../repos/context.ts";
import type { PushExtension } from "./extension.ts";
import type { IntentTables } from "./intents.ts";

/** A push uses this part of the core's context. */
export interface PushContext<Tables = unknown> extends RepoContext<IntentTables & Tables> {
  /** This counts the pushes under way, for which a stopping knot waits. */
  pushes: InFlight;
  /** The composition fills this list, in the order of the features. */
  pushExtensions: PushExtension[];
}
