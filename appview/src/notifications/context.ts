import type { Wakeup } from "@skein/runtime/async/wakeup";
import type { CoreTables, CoreContext } from "../repos/context.ts";
import type { NotificationTables } from "./tables.ts";

export type NotificationSchema = CoreTables & NotificationTables;

/** What notifications add to the context. */
export interface NotificationState extends Pick<CoreContext, "countUnread"> {
  outboxChanged: Wakeup;
}

export type NotificationContext = CoreContext<NotificationSchema> & NotificationState;
