import { collaboratorsOnKnot, describeRepo, knotOfDid } from "./knot.ts";
import { hasReferences, parseDidReference } from "@skein/atproto/dialect/records";
import { parseRepoUri, REPO_COLLECTION, type RepoId, repoUri } from "@skein/atproto/names";
import type { IndexedRecord, Indexer, RecordKey } from "@skein/atproto/records/indexer";
import type { RecordSync } from "@skein/atproto/records/sync";
import type { ServiceContext, ServiceTables } from "@skein/atproto/service-context";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import type { Collection } from "@skein/lexicons/types";
import type { Background } from "@skein/runtime/async/background";
import { backoffMs } from "@skein/runtime/async/backoff";
import type { Wakeup } from "@skein/runtime/async/wakeup";
import { deleteRows } from "@skein/runtime/database/rows";
import { pickTables } from "@skein/runtime/database/tables";
import { afterCommit, transact } from "@skein/runtime/database/transact";
import { describeError } from "@skein/runtime/errors";
import { httpOrigin } from "@skein/runtime/hosts";
import type { Kysely, Transaction } from "kysely";
import { setKnotCollaborators, type CollaboratorTables } from "../access/collaborators.ts";
import { putResolved } from "./references.ts";
import { followingRenames, type Move } from "./renames.ts";
import { currentKey, findOwner, type RepoDidTables, repoOfDid } from "./tables.ts";

const KNOT_TIMEOUT_MS = 5000;
const AT_ONCE = 8;
const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 86_400_000;
const MAX_FAILURES = 40;
const POLL_MS = 30_000;

type ResolverTables = RepoDidTables & CollaboratorTables & ServiceTables;

const own = pickTables<ResolverTables>;

/** What a service does when a repository changes its key, or has its DID confirmed. */
export interface RepoDidHooks<Tables> {
  move(...args: Parameters<Move<Tables>>): Promise<void>;
  /** Told whenever a repository and its DID are known to belong together. */
  onConfirmed(tx: Transaction<Tables>, repo: RepoId, repoDid: string): Promise<void>;
}

/** Lets a service that hosts no repositories index records that name them by DID. */
export class RepoDids<Tables extends ResolverTables> {
  readonly #context: ServiceContext<Tables>;
  readonly #due: Wakeup;
  readonly #indexers = new Map<string, Indexer<Tables>>();
  #hooks: RepoDidHooks<Tables> | undefined;

  constructor(context: ServiceContext<Tables>) {
    this.#context = context;
    this.#due = context.peers.wakeup("repo DIDs");
  }

  /** The same indexers, which now see each repository only under its present AT-URI. */
  wrap(indexers: Indexer<Tables>[], hooks: RepoDidHooks<Tables>): Indexer<Tables>[] {
    this.#hooks = hooks;
    return indexers.map((given) => {
      const { collection } = given;
      if (!hasReferences(collection)) return given;
      const inner =
        collection === REPO_COLLECTION
          ? followingRenames(given as Indexer<Tables, typeof collection>, hooks.move)
          : given;
      this.#indexers.set(collection, inner);
      return {
        ...given,
        put: (tx, record) => this.#put(tx, inner, record),
        async remove(tx, key) {
          await stopWaiting(tx, collection, key);
          await inner.remove(tx, key);
        },
      };
    });
  }

  /** Confirms the DIDs that records claim, and tries again while a knot is down. */
  start(records: RecordSync<Tables>, background: Background): void {
    const { db } = this.#context;
    background.loop("confirming repository DIDs", this.#due, async () => {
      const next = await own(db)
        .selectFrom("repoOwners")
        .select(["repoDid", "dueAt"])
        .where("dueAt", "is not", null)
        .orderBy("dueAt")
        .limit(AT_ONCE)
        .execute();
      const waits = next.map(({ dueAt }) => Date.parse(dueAt ?? "") - Date.now());
      const due = next.filter((_, index) => (waits[index] ?? 0) <= 0);
      await Promise.all(due.map(({ repoDid }) => this.#confirm(records, repoDid)));
      return Math.max(0, Math.min(POLL_MS, ...waits));
    });
  }

  /** Asks nobody, so a stranger's question costs nothing. */
  find(repoDid: string): Promise<RepoId | undefined> {
    return repoOfDid(own(this.#context.db), repoDid);
  }

  /** Finds a DID's repository, and asks its knot now if that is still to be done. */
  async lookUp(records: RecordSync<Tables>, repoDid: string): Promise<RepoId | undefined> {
    const { db } = this.#context;
    const owner = await findOwner(own(db), repoDid);
    if (!owner || (owner.dueAt && Date.parse(owner.dueAt) <= Date.now()))
      await this.#confirm(records, repoDid);
    return repoOfDid(own(db), repoDid);
  }

  /** Reads who collaborates from the repository's knot, for a decision that cannot wait. */
  async refreshCollaborators(repo: RepoId, knot: string, repoDid: string): Promise<void> {
    const subjects = await collaboratorsOnKnot(this.#knot(knot), repoDid).catch(() => undefined);
    if (subjects)
      await transact(this.#context.db, (tx) => setKnotCollaborators(own(tx), repo, subjects));
  }

  async #put(
    tx: Transaction<Tables>,
    indexer: Indexer<Tables>,
    record: IndexedRecord<object>,
  ): Promise<void> {
    const { collection } = indexer;
    const { did, rkey, value, seenSince } = record;
    await stopWaiting(tx, collection, record);
    for (const repoDid of await putResolved(tx, indexer, record, resolve)) {
      const kept = { json: JSON.stringify(value), seenSince: seenSince.toISOString() };
      await own(tx)
        .insertInto("waitingRecords")
        .values({ did, collection, rkey, repoDid, ...kept })
        .execute();
    }
    if (collection !== REPO_COLLECTION || !("repoDid" in value) || !value.repoDid) return;
    const repoDid = String(value.repoDid);
    if ((await findOwner(own(tx), repoDid))?.ownerDid === did) return this.#settle(tx, repoDid);
    await saveOwner(tx, { repoDid, failures: 0, dueAt: new Date().toISOString() });
    afterCommit(tx, this.#due.notify);
  }

  async #confirm(records: RecordSync<Tables>, repoDid: string): Promise<void> {
    const { db, identity, log } = this.#context;
    let knot: string | undefined;
    let said: RepoId;
    try {
      knot = await knotOfDid(identity, repoDid);
      if (!knot) throw new Error("its document names no knot");
      said = await describeRepo(this.#knot(knot), repoDid);
    } catch (error) {
      log.info({ repoDid, reason: describeError(error) }, "a repository's DID is not confirmed");
      const failures = ((await findOwner(own(db), repoDid))?.failures ?? 0) + 1;
      const retry = new Date(Date.now() + backoffMs(failures, FIRST_RETRY_MS, LONGEST_RETRY_MS));
      const dueAt = failures < MAX_FAILURES ? retry.toISOString() : null;
      await saveOwner(db, { repoDid, failures, dueAt });
      return this.#due.notify();
    }
    await transact(db, async (tx) => {
      await saveOwner(tx, { repoDid, ...said, failures: 0, dueAt: null });
      await this.#settle(tx, repoDid);
    });
    if (!(await repoOfDid(own(db), repoDid))) {
      await records.tryRefresh(said.ownerDid, REPO_COLLECTION);
      await transact(db, (tx) => this.#settle(tx, repoDid));
    }
    const repo = await repoOfDid(own(db), repoDid);
    if (repo) await this.refreshCollaborators(repo, knot, repoDid);
  }

  /** Indexes what has waited for a DID, oldest first, so that issues are numbered in order. */
  async #settle(tx: Transaction<Tables>, repoDid: string): Promise<void> {
    const repo = await repoOfDid(own(tx), repoDid);
    if (!repo) return;
    await this.#hooks?.onConfirmed(tx, repo, repoDid);
    const waiting = await own(tx)
      .selectFrom("waitingRecords")
      .selectAll()
      .where("repoDid", "=", repoDid)
      .orderBy("rkey")
      .execute();
    for (const { did, rkey, collection, json, seenSince } of waiting) {
      const indexer = this.#indexers.get(collection);
      const record = { did, rkey, value: JSON.parse(json), seenSince: new Date(seenSince) };
      if (indexer) await this.#put(tx, indexer, record);
    }
  }

  #knot(host: string): XrpcClient {
    const { config, outbound } = this.#context;
    const options = { name: "knot", fetch: outbound.fetch, timeoutMs: KNOT_TIMEOUT_MS };
    return new XrpcClient(httpOrigin(host, config.dev), options);
  }
}

async function resolve<Tables extends ResolverTables>(
  db: Kysely<Tables>,
  reference: string,
): Promise<string | undefined> {
  const repoDid = parseDidReference(reference);
  const named = parseRepoUri(reference);
  const repo = repoDid
    ? await repoOfDid(own(db), repoDid)
    : named && (await currentKey(own(db), named));
  return repo && repoUri(repo);
}

async function stopWaiting<Tables extends ResolverTables>(
  db: Kysely<Tables>,
  collection: Collection,
  { did, rkey }: RecordKey,
): Promise<void> {
  await deleteRows(own(db), "waitingRecords", { did, collection, rkey });
}

async function saveOwner<Tables extends ResolverTables>(
  db: Kysely<Tables>,
  row: Omit<RepoDidTables["repoOwners"], keyof RepoId> & Partial<RepoId>,
): Promise<void> {
  await own(db)
    .insertInto("repoOwners")
    .values(row)
    .onConflict((conflict) => conflict.column("repoDid").doUpdateSet(row))
    .execute();
}
