import { transact } from "@skein/runtime/database/transact";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { backfillAccount } from "../src/records/backfill.ts";
import type { Indexer } from "../src/records/indexer.ts";
import { applyChange, recordMigrations, type RecordTables } from "../src/records/store.ts";
import { ALICE, log, serve, temporaryDatabase } from "./support.ts";

const FOLLOW = "sh.tangled.graph.follow";
const follow = (name: string) => ({
  subject: `did:plc:${name}`,
  createdAt: "2026-01-01T00:00:00Z",
});

/** A store whose index maps each key to the name that its record follows. */
async function newStore(accepts?: () => boolean) {
  const db = await temporaryDatabase<RecordTables>(recordMigrations);
  const index: Record<string, string> = {};
  const calls: string[] = [];
  const indexer: Indexer<RecordTables, typeof FOLLOW> = {
    collection: FOLLOW,
    accepts,
    async put(_tx, { rkey, value }) {
      calls.push("put");
      index[rkey] = value.subject.replace("did:plc:", "");
    },
    async remove(_tx, { rkey }) {
      calls.push("remove");
      delete index[rkey];
    },
  };
  /** Without a name it is a deletion. The name also serves as the CID. */
  const apply = (rev: string, name?: string, rkey = "k", value: unknown = follow(name ?? "")) => {
    const version = name ? { cid: name, value } : undefined;
    return transact(db, (tx) =>
      applyChange(tx, indexer, { did: ALICE, rkey, rev, version, seenSince: new Date() }, log),
    );
  };
  return { db, index, calls, indexer, apply };
}

describe("applyChange", () => {
  test("the newest change stands, in any order and with any repeats", async () => {
    const { index, apply } = await newStore();
    const history = ["bob", undefined, "carol", "bob", undefined, "dave"];
    let run = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(fc.nat(history.length - 1), { minLength: 1 }), async (revs) => {
        const rkey = `k${run++}`;
        for (const rev of revs) await apply(String(rev), history[rev], rkey);
        expect(index[rkey]).toBe(history[Math.max(...revs)]);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test("an indexer hears of a version once, even under a later revision", async () => {
    const { calls, apply } = await newStore();
    for (const rev of ["1", "1", "3"]) await apply(rev, "bob");
    await apply("2", "carol");
    for (const rev of ["4", "4"]) await apply(rev);
    expect(calls).toEqual(["put", "remove"]);
  });

  test.each([{ subject: "not a DID" }, "text", null])(
    "an edit to %j takes the record out, until it is mended",
    async (value) => {
      const { index, apply } = await newStore();
      await apply("1", "bob");
      await apply("2", "broken", "k", value);
      expect(index).toEqual({});
      await apply("3", "bob");
      expect(index).toEqual({ k: "bob" });
    },
  );

  test("a change that its indexer failed on can be applied again", async () => {
    const { index, indexer, apply } = await newStore();
    const { put } = indexer;
    indexer.put = () => Promise.reject(new Error("the disk is full"));
    await expect(apply("1", "bob")).rejects.toThrow("full");
    indexer.put = put;
    await apply("1", "bob");
    expect(index).toEqual({ k: "bob" });
  });

  test("a refused record leaves no trace, so it counts once its author is accepted", async () => {
    let isAccepted = false;
    const { db, index, apply } = await newStore(() => isAccepted);
    await apply("1", "bob");
    expect(await db.selectFrom("recordVersions").selectAll().execute()).toEqual([]);
    isAccepted = true;
    await apply("1", "bob");
    expect(index).toEqual({ k: "bob" });
  });

  test("an author who is accepted no more can change and delete what is kept, but add nothing", async () => {
    let isAccepted = true;
    const { index, apply } = await newStore(() => isAccepted);
    await apply("1", "bob");
    isAccepted = false;
    await apply("2", "carol");
    await apply("3", "dave", "other");
    expect(index).toEqual({ k: "carol" });
    await apply("4");
    expect(index).toEqual({});
  });
});

describe("backfillAccount", () => {
  /** Backfills from a PDS at revision 5 that answers with these pages. A null page is a failure. */
  async function backfill(
    { db, indexer }: Awaited<ReturnType<typeof newStore>>,
    ...pages: (Record<string, string> | null)[]
  ) {
    const listed: number[] = [];
    const origin = await serve((request, response) => {
      const url = new URL(request.url!, "http://localhost");
      if (url.pathname.endsWith("getLatestCommit")) return void response.end('{"rev":"5"}');
      const at = Number(url.searchParams.get("cursor"));
      listed.push(at);
      const page = pages[at];
      if (!page) return void response.writeHead(500).end();
      const records = Object.entries(page).map(([rkey, name]) => ({
        uri: `at://${ALICE}/${FOLLOW}/${rkey}`,
        cid: name,
        value: follow(name),
      }));
      response.end(
        JSON.stringify({ records, cursor: at + 1 < pages.length ? `${at + 1}` : undefined }),
      );
    });
    const identity = { pdsUrl: async () => origin };
    await backfillAccount({ db, log, identity, outbound: { fetch } }, [indexer], ALICE, new Date());
    return listed;
  }

  test("it adds, changes and deletes what events had missed, across pages", async () => {
    const store = await newStore();
    for (const rkey of ["edited", "deleted"]) await store.apply("1", "bob", rkey);
    await backfill(store, { edited: "carol" }, { added: "dave" });
    expect(store.index).toEqual({ edited: "carol", added: "dave" });
  });

  test("it undoes no event that is newer than its listing", async () => {
    const store = await newStore();
    for (const rkey of ["edited", "added"]) await store.apply("6", "carol", rkey);
    await store.apply("6", undefined, "deleted");
    await backfill(store, { edited: "bob", deleted: "bob" });
    expect(store.index).toEqual({ edited: "carol", added: "carol" });
  });

  test("a listing that breaks off deletes nothing", async () => {
    const store = await newStore();
    await store.apply("1", "bob");
    await expect(backfill(store, { first: "carol" }, null)).rejects.toThrow("bad answer");
    expect(store.index.k).toBe("bob");
  });

  test("the records of an account that is not accepted are not even listed", async () => {
    expect(await backfill(await newStore(() => false), { k: "bob" })).toEqual([]);
  });
});
