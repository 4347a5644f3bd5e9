import { parsePublicKey } from "@skein/forge/keys/public-key";
import type { Indexer, RecordKey } from "@skein/atproto/records/indexer";
import type { Migrations } from "@skein/runtime/database/migrate";
import { createRecordTable, pastTime, tableIndexer } from "../records/table.ts";
import type { SettingsSchema } from "./context.ts";

type Membership = RecordKey & { host: string; subject: string };

/** The tables of accounts' SSH keys, their servers, and those servers' members. */
export interface SettingsTables {
  /** `key` is a type and its data, or empty if the record holds no key. */
  publicKeys: RecordKey & { name: string; key: string; createdAt: string };
  /** The record's key is the host. It is a claim until the server confirms its owner. */
  knots: RecordKey;
  spindles: RecordKey;
  knotMembers: Membership;
  spindleMembers: Membership;
}

export const settingsMigrations: Migrations = {
  "settings/001": async (db) => {
    await createRecordTable(db, "publicKeys", ["name", "key", "createdAt"]);
    for (const kind of ["knot", "spindle"]) {
      await createRecordTable(db, `${kind}s`, []);
      await createRecordTable(db, `${kind}Members`, ["host", "subject"], ["subject"]);
    }
  },
};

export function settingsIndexers(): Indexer<SettingsSchema>[] {
  return [
    tableIndexer("sh.tangled.publicKey", "publicKeys", ({ name, key, createdAt }) => {
      const parsed = parsePublicKey(key);
      return {
        name,
        key: parsed ? `${parsed.type} ${parsed.data}` : "",
        createdAt: pastTime(createdAt),
      };
    }),
    tableIndexer("sh.tangled.knot", "knots", () => ({})),
    tableIndexer("sh.tangled.spindle", "spindles", () => ({})),
    tableIndexer("sh.tangled.knot.member", "knotMembers", ({ domain, subject }) => ({
      host: domain.toLowerCase(),
      subject,
    })),
    tableIndexer("sh.tangled.spindle.member", "spindleMembers", ({ instance, subject }) => ({
      host: instance.toLowerCase(),
      subject,
    })),
  ];
}
