import type { RepoId } from "@skein/atproto/names";
import type { Kysely } from "kysely";
import type { SecretTables } from "./tables.ts";

export interface SecretRepo extends RepoId {
  name: string;
}

export interface Secret {
  key: string;
  value: string;
  createdAt: string;
  createdBy: string;
}

export interface SecretStore {
  /** Adds a secret, or replaces the one with its key. */
  put(repo: SecretRepo, secret: Secret): Promise<void>;
  /** False if there was none. */
  remove(repo: SecretRepo, key: string): Promise<boolean>;
  /** Gives a repository's secrets to its new record key. */
  move(tx: Kysely<SecretTables>, from: RepoId, to: RepoId): Promise<void>;
  /** In order of key. */
  list(repo: SecretRepo): Promise<Secret[]>;
}

/** What the secrets feature adds to the context. */
export interface SecretState {
  secrets: SecretStore;
}
