import type { RepoId } from "@skein/atproto/names";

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
  /** In order of key. */
  list(repo: SecretRepo): Promise<Secret[]>;
}
