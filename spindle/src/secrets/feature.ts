import type { Feature } from "../core/feature.ts";
import { secretMethods } from "./methods.ts";
import { OpenBaoSecrets } from "./openbao.ts";
import { SqliteSecrets } from "./sqlite.ts";
import type { SecretState } from "./store.ts";
import { secretMigrations, type SecretTables } from "./tables.ts";

/** Keeps each repository's secrets, in the database or in OpenBao. */
export const secretsFeature: Feature<SecretTables, SecretState> = {
  migrations: secretMigrations,
  state: async ({ config, db }) => ({
    secrets: config.openBao
      ? new OpenBaoSecrets(db, config.openBao)
      : await SqliteSecrets.open(db, config.secretsKeyPath),
  }),
  methods: secretMethods,
  moveRepo: ({ secrets }, tx, from, to) => secrets.move(tx, from, to),
};
