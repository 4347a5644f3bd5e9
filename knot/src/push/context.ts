import type { InFlight } from "@skein/runtime/async/in-flight";
import type { RepoContext } from "../repos/context.ts";
import type { PushExtension } from "./extension.ts";
import type { IntentTables } from "./intents.ts";

/** The part of the core's context that a push uses. */
export interface PushContext<Tables = unknown> extends RepoContext<IntentTables & Tables> {
  /** The pushes under way, for which a stopping knot waits. */
  pushes: InFlight;
  /** The composition fills this list, in the order of the features. */
  pushExtensions: PushExtension[];
}
