import type { RecordSync } from "@skein/atproto/records/sync";
import type { ServiceContext, ServiceTables } from "@skein/atproto/service-context";
import type { CollaboratorTables } from "@skein/forge/access/collaborators";
import type { Members, MemberTables } from "@skein/forge/access/members";
import type { RepoDids } from "@skein/forge/repo-dids/resolver";
import type { RepoDidTables } from "@skein/forge/repo-dids/tables";
import type { SpindleConfig } from "../config.ts";
import type { RepoTables } from "../repos/attached.ts";
import type { Readers } from "./readers.ts";
import type { ServiceKey } from "./service-key.ts";

export type AccessTables = ServiceTables &
  MemberTables &
  CollaboratorTables &
  RepoDidTables &
  RepoTables;

/** This part of the core says whose repositories are served, and who may read or control them. */
export interface AccessContext<Tables = unknown> extends ServiceContext<
  AccessTables & Tables,
  SpindleConfig
> {
  records: RecordSync<AccessTables & Tables>;
  dids: RepoDids<AccessTables & Tables>;
  members: Members<AccessTables>;
  key: ServiceKey;
  readers: Readers;
}
