// The parts of AT Protocol's own methods that Skein calls.

export interface ListedRecord {
  uri: string;
  cid: string;
  value: unknown;
}

interface RecordAddress {
  repo: string;
  collection: string;
  rkey: string;
}

export interface PdsCredentials {
  did: string;
  handle: string;
  accessJwt: string;
  refreshJwt: string;
}

export interface AccountPage {
  repos: { did: string }[];
  cursor?: string;
}

export interface PdsQueries {
  "com.atproto.identity.resolveHandle": { input: { handle: string }; output: { did: string } };
  "com.atproto.repo.getRecord": { input: RecordAddress; output: ListedRecord };
  "com.atproto.repo.listRecords": {
    input: { repo: string; collection: string; limit?: number; cursor?: string };
    output: { records: ListedRecord[]; cursor?: string };
  };
  "com.atproto.server.getServiceAuth": {
    input: { aud: string; lxm: string; exp?: number };
    output: { token: string };
  };
  "com.atproto.server.getSession": { input: object; output: { did: string; handle: string } };
  "com.atproto.sync.getBlob": { input: { did: string; cid: string }; output: never };
  "com.atproto.sync.listRepos": { input: { cursor?: string }; output: AccountPage };
  "com.atproto.sync.listReposByCollection": {
    input: { collection: string; cursor?: string };
    output: AccountPage;
  };
  "com.atproto.sync.getLatestCommit": { input: { did: string }; output: { rev: string } };
}

export interface PdsProcedures {
  "com.atproto.repo.createRecord": {
    input: { repo: string; collection: string; record: object };
    output: { uri: string; cid: string; commit?: { rev: string } };
  };
  "com.atproto.repo.putRecord": {
    input: RecordAddress & { record: object };
    output: { uri: string; cid: string; commit?: { rev: string } };
  };
  "com.atproto.repo.deleteRecord": {
    input: RecordAddress;
    output: { commit?: { rev: string } } | undefined;
  };
  "com.atproto.server.createAccount": {
    input: { handle: string; email: string; password: string };
    output: PdsCredentials;
  };
  "com.atproto.server.deleteSession": { input: undefined; output: undefined };
  "com.atproto.server.refreshSession": { input: undefined; output: PdsCredentials };
  "com.atproto.server.createSession": {
    input: { identifier: string; password: string };
    output: PdsCredentials;
  };
}
