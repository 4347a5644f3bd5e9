import type { CoreContext } from "../core/context.ts";
import type { Wakeup } from "@skein/runtime/async/wakeup";
import type { Transaction } from "kysely";
import type { CoreTables } from "../core/tables.ts";
import type { EvidenceTables } from "../evidence/tables.ts";
import type { CompiledPushTables } from "./compiled-pushes.ts";
import type { PullTables } from "./pull-table.ts";

export type IntakeTables = CompiledPushTables & PullTables;

/** This is what the intake feature adds to the context. */
export interface IntakeState {
  /** It is notified when a pull request has a new round to compile. */
  roundsDue: Wakeup;
}

/** Intake needs the evidence too, where it notes the files that a knot did not send. */
export type IntakeContext = CoreContext<IntakeTables & EvidenceTables>;
export type IntakeTx = Transaction<CoreTables & IntakeTables & EvidenceTables>;
