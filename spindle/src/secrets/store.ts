import type { RepoId } from "@skein/atproto/names";
import type { Kysely } from "kysely";
import type { SecretTables } from "./tables.ts";

/** A store is given a repository's name too, since OpenBao's folders go by it. */
export interface SecretRepo extends RepoId {
  name: string;
}

/** A secret is a variable that a repository's trusted steps get, and that logs never show. */
export interface Secret {
  key: string;
  value: string;
  createdAt: string;
  createdBy: string;
}

/** A store keeps every repository's secrets, in the database or in OpenBao. */
export interface SecretStore {
  /** Adds a secret, or replaces the one with its key. */
  put(repo: SecretRepo, secret: Secret): Promise<void>;
  /** Returns false if there was none. */
  remove(repo: SecretRepo, key: string): Promise<boolean>;
  /** Gives a repository's secrets to its new record key. */
  move(tx: Kysely<SecretTables>, from: RepoId, to: RepoId): Promise<void>;
  /** Lists the secrets in order of key. */
  list(repo: SecretRepo): Promise<Secret[]>;
}

/** This is what the secrets feature adds to the context. */
export interface SecretState {
  secrets: SecretStore;
}
