// A released path. New code imports what it points to.
import type { KnotContext } from "../../context.ts";
import type * as core from "../../core/command.ts";

export type Invocation = core.Invocation<KnotContext>;
export type KnotCommand = core.KnotCommand<KnotContext>;
