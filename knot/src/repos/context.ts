import type { RecordSync } from "@skein/atproto/records/sync";
import type { ServiceTables, ServiceContext } from "@skein/atproto/service-context";
import type { CollaboratorTables } from "@skein/forge/access/collaborators";
import type { Members } from "@skein/forge/access/members";
import { type MemberTables } from "@skein/forge/access/members";
import type { KeyedLock } from "@skein/runtime/async/keyed-lock";
import type { EventLog } from "@skein/runtime/events/log";
import { type EventTables } from "@skein/runtime/events/log";
import type { KnotConfig } from "../config.ts";
import type { DidTables } from "./aliases.ts";
import type { RepoExtension } from "./extension.ts";
import type { InactiveTables } from "./inactive-accounts.ts";
import type { RepoRecordTables } from "./records.ts";
import type { RefStamps } from "./ref-stamps.ts";
import type { RepoTables } from "./store.ts";

/** The tables that say which repositories there are, and whose they are. */
export type OwnershipTables = ServiceTables &
  EventTables &
  MemberTables &
  CollaboratorTables &
  RepoTables &
  RepoRecordTables &
  InactiveTables &
  DidTables;

/**
 * This lowest part of the core's context is what it takes to find a repository and to change it.
 */
export interface RepoContext<Tables = unknown> extends ServiceContext<
  OwnershipTables & Tables,
  KnotConfig
> {
  events: EventLog;
  records: RecordSync<OwnershipTables & Tables>;
  members: Members<OwnershipTables>;
  /** A folder's lock is held while its refs change, so that events come in the order of the changes. */
  repoLocks: KeyedLock;
  refStamps: RefStamps;
  /** The composition fills this list, in the order of the features. */
  repoExtensions: RepoExtension[];
}
