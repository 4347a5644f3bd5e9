// The methods of AT Protocol itself that Skein calls. Only types come from `@atproto/api`, since
// loading its code would take longer than a whole command of the CLI.
import type {
  ComAtprotoIdentityResolveHandle as ResolveHandle,
  ComAtprotoRepoCreateRecord as CreateRecord,
  ComAtprotoRepoDeleteRecord as DeleteRecord,
  ComAtprotoRepoGetRecord as GetRecord,
  ComAtprotoRepoListRecords as ListRecords,
  ComAtprotoRepoPutRecord as PutRecord,
  ComAtprotoServerCreateAccount as CreateAccount,
  ComAtprotoServerCreateSession as CreateSession,
  ComAtprotoServerDescribeServer as DescribeServer,
  ComAtprotoServerGetServiceAuth as GetServiceAuth,
  ComAtprotoServerGetSession as GetSession,
  ComAtprotoServerRefreshSession as RefreshSession,
  ComAtprotoSyncGetBlob as GetBlob,
  ComAtprotoSyncGetLatestCommit as GetLatestCommit,
  ComAtprotoSyncListRepos as ListRepos,
  ComAtprotoSyncListReposByCollection as ListReposByCollection,
} from "@atproto/api";

interface Method<Input, Output> {
  input: Input;
  output: Output;
}

/** The library's type for a record's value refuses any value whose type is an interface. */
type Write<Input> = Omit<Input, "record"> & { record: object };

/** One record as a PDS returns it. Its value is unchecked. */
export type ListedRecord = Pick<ListRecords.Record, "uri" | "cid"> & { value: unknown };

/** An account, with the tokens of a session that a password opened. */
export type PdsCredentials = Pick<
  CreateSession.OutputSchema,
  "did" | "handle" | "accessJwt" | "refreshJwt"
>;

/** One page of the accounts that a relay or a PDS knows. */
export type AccountPage = Omit<ListReposByCollection.OutputSchema, "repos"> & {
  repos: Pick<ListRepos.Repo, "did">[];
};

/** This lists the parameters and the answer of each query, by its NSID. */
export interface PdsQueries {
  "com.atproto.identity.resolveHandle": Method<
    ResolveHandle.QueryParams,
    ResolveHandle.OutputSchema
  >;
  "com.atproto.repo.getRecord": Method<GetRecord.QueryParams, ListedRecord>;
  "com.atproto.repo.listRecords": Method<
    ListRecords.QueryParams,
    Omit<ListRecords.OutputSchema, "records"> & { records: ListedRecord[] }
  >;
  "com.atproto.server.describeServer": Method<
    DescribeServer.QueryParams,
    DescribeServer.OutputSchema
  >;
  "com.atproto.server.getServiceAuth": Method<
    GetServiceAuth.QueryParams,
    GetServiceAuth.OutputSchema
  >;
  "com.atproto.server.getSession": Method<GetSession.QueryParams, GetSession.OutputSchema>;
  "com.atproto.sync.getBlob": Method<GetBlob.QueryParams, never>;
  "com.atproto.sync.getLatestCommit": Method<
    GetLatestCommit.QueryParams,
    GetLatestCommit.OutputSchema
  >;
  "com.atproto.sync.listRepos": Method<ListRepos.QueryParams, ListRepos.OutputSchema>;
  "com.atproto.sync.listReposByCollection": Method<
    ListReposByCollection.QueryParams,
    ListReposByCollection.OutputSchema
  >;
}

/** This lists the body and the answer of each procedure, by its NSID. */
export interface PdsProcedures {
  "com.atproto.repo.createRecord": Method<
    Write<CreateRecord.InputSchema>,
    CreateRecord.OutputSchema
  >;
  "com.atproto.repo.deleteRecord": Method<
    DeleteRecord.InputSchema,
    DeleteRecord.OutputSchema | undefined
  >;
  "com.atproto.repo.putRecord": Method<Write<PutRecord.InputSchema>, PutRecord.OutputSchema>;
  "com.atproto.server.createAccount": Method<CreateAccount.InputSchema, CreateAccount.OutputSchema>;
  "com.atproto.server.createSession": Method<CreateSession.InputSchema, CreateSession.OutputSchema>;
  "com.atproto.server.deleteSession": Method<undefined, undefined>;
  "com.atproto.server.refreshSession": Method<undefined, RefreshSession.OutputSchema>;
}
