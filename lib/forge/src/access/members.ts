import type { GrantUpdate } from "../events/frames.ts";
import type { Indexer, RecordKey } from "@skein/atproto/records/indexer";
import type { RecordSync } from "@skein/atproto/records/sync";
import type { ServiceTables } from "@skein/atproto/service-context";
import type { Records } from "@skein/lexicons/types";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { pickTables } from "@skein/runtime/database/tables";
import type { Kysely, Transaction } from "kysely";
import { keptByKnot, WITHOUT_RECORD } from "./kept-by-knot.ts";

type MemberCollection = "sh.tangled.knot.member" | "sh.tangled.spindle.member";

/** The table of the accounts that may use a knot or spindle. */
export interface MemberTables {
  members: { rkey: string; did: string; subject: string; createdAt: string };
}

export const memberMigrations: Migrations = {
  "members/001": async (db) => {
    await db.schema
      .createTable("members")
      .addColumn("did", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("subject", "text", notNull)
      .addColumn("createdAt", "text", notNull)
      .addPrimaryKeyConstraint("membersKey", ["did", "rkey"])
      .execute();
    await db.schema.createIndex("membersBySubject").on("members").column("subject").execute();
  },
};

/** Who may use a knot or a spindle: its owner, and the accounts that the owner's records name. */
export class Members<Tables extends MemberTables & ServiceTables> {
  readonly #hostname: string;
  readonly #ownerDid: string;

  constructor(config: { hostname: string; ownerDid: string }) {
    this.#hostname = config.hostname;
    this.#ownerDid = config.ownerDid;
  }

  async includes(db: Kysely<Tables>, did: string): Promise<boolean> {
    return (await this.list(db, did)).includes(did);
  }

  /** The owner and every member, or with `only` at most that member. */
  async list(db: Kysely<Tables>, only?: string): Promise<string[]> {
    const granted = pickTables<MemberTables>(db)
      .selectFrom("members")
      .select("subject")
      .where("did", "=", this.#ownerDid);
    const rows = await (only ? granted.where("subject", "=", only) : granted).execute();
    return [this.#ownerDid, ...rows.map((row) => row.subject)];
  }

  /** Applies a change that has no record. A removal also ends what a record granted. */
  async update(tx: Kysely<Tables>, { op, subject }: GrantUpdate): Promise<void> {
    const db = pickTables<MemberTables>(tx);
    if (op === "remove") await db.deleteFrom("members").where("subject", "=", subject).execute();
    else if (!(await this.includes(tx, subject)))
      await db
        .insertInto("members")
        .values({ did: this.#ownerDid, subject, ...keptByKnot() })
        .execute();
  }

  indexer(
    collection: MemberCollection,
    records: RecordSync<Tables>,
    onChange: (tx: Transaction<Tables>) => void = () => undefined,
  ): Indexer<Tables, MemberCollection> {
    const remove = async (tx: Transaction<Tables>, { did, rkey }: RecordKey): Promise<void> => {
      const rows = pickTables<MemberTables>(tx).deleteFrom("members").where("did", "=", did);
      const gone = await rows.where("rkey", "=", rkey).returning("subject").executeTakeFirst();
      if (gone)
        await rows
          .where("subject", "=", gone.subject)
          .where("rkey", "like", WITHOUT_RECORD)
          .execute();
      onChange(tx);
    };
    return {
      collection,
      accepts: (_db, did) => did === this.#ownerDid,
      remove,
      put: async (tx, { did, rkey, value, seenSince }) => {
        await remove(tx, { did, rkey });
        if (hostOf(collection, value).toLowerCase() !== this.#hostname) return;
        await pickTables<MemberTables>(tx)
          .insertInto("members")
          .values({ did, rkey, subject: value.subject, createdAt: value.createdAt })
          .execute();
        await records.track(tx, value.subject, seenSince);
      },
    };
  }
}

function hostOf(collection: MemberCollection, value: Records[MemberCollection]): string {
  return collection === "sh.tangled.knot.member"
    ? (value as Records[typeof collection]).domain
    : (value as Records[typeof collection]).instance;
}
