import type { Collection } from "@skein/lexicons/types";
import type { Background } from "@skein/runtime/async/background";
import { pause } from "@skein/runtime/async/backoff";
import { pickTables } from "@skein/runtime/database/tables";
import { transact } from "@skein/runtime/database/transact";
import { describeError } from "@skein/runtime/errors";
import { loadCursor, saveCursor, type CursorTables } from "@skein/runtime/events/cursors";
import { followStream } from "@skein/runtime/events/follow-socket";
import type { Kysely, Transaction } from "kysely";
import type { ServiceContext } from "../service-context.ts";
import type { OwnWrite } from "../session.ts";
import { BackfillQueue } from "./backfill-queue.ts";
import { backfillAccount, isInactive } from "./backfill.ts";
import type { Indexer } from "./indexer.ts";
import { type CommitEvent, type JetstreamEvent, subscribe } from "./jetstream.ts";
import { applyChange, type RecordTables } from "./store.ts";

const CURSOR = "jetstream";
/** Jetstream replays about a day. After a gap of half that, trust only the PDSes. */
const REPLAY_TRUSTED_MS = 12 * 3_600_000;
const START_WAIT_MS = 5000;

/** This is what a service indexes, and how it wants to hear of accounts. */
export interface SyncPlan<Tables> {
  indexers: Indexer<Tables>[];
  /** Names the accounts whose records matter, which are listed again when events may have been missed. */
  accounts(db: Kysely<Tables>): Promise<string[]>;
  /** A service that grants rights, and has few accounts, lists them at every start too. */
  backfillAtStart: boolean;
  /** It is called when an account's handle or PDS may have changed. */
  onIdentity?(did: string): Promise<void>;
  /** It is called when an account is deactivated, taken down, deleted or active again. */
  onAccount?(did: string, isActive: boolean): Promise<void>;
}

/** Keeps a service's indexes in step with the network: live from Jetstream, healed from PDSes. */
export class RecordSync<Tables extends RecordTables & CursorTables> {
  readonly #context: ServiceContext<Tables>;
  readonly #queue: BackfillQueue<Tables>;
  readonly #tellOfIdentity: (text: string) => void;
  /** Holds the accounts being listed. One leaves if Jetstream tells of it meanwhile, since that is newer. */
  readonly #unheardOf = new Set<string>();
  #indexers: Indexer<Tables>[] = [];
  /** Jetstream is known to have told everything up to this time. */
  #heardAt = new Date();

  constructor(context: ServiceContext<Tables>) {
    this.#context = context;
    this.#queue = new BackfillQueue(context);
    this.#tellOfIdentity = context.peers.channel("identity", (text) => {
      const [did = "", handle] = text.split(" ");
      context.identity.forget(did, handle || undefined);
    });
  }

  /** Resolves when the first backfills have been tried, or after a short wait for a slow PDS. */
  start(plan: SyncPlan<Tables>): Promise<void> {
    this.#indexers = plan.indexers;
    return this.#context.peers.whileLeading((term) => this.#follow(plan, term));
  }

  async #follow(plan: SyncPlan<Tables>, background: Background): Promise<void> {
    const { db, log, config, metrics } = this.#context;
    const saved = await loadCursor(db, CURSOR);
    if (saved === undefined) await saveCursor(db, CURSOR, BigInt(Date.now()) * 1000n);
    else this.#heardAt = new Date(Number(saved / 1000n));

    if (plan.backfillAtStart) await this.#backfillAll(plan);
    const caughtUp = this.#queue.start(background, (did, since) =>
      this.#backfill(plan, did, since),
    );
    const collections = plan.indexers.map((indexer) => indexer.collection);
    background.run("jetstream", (signal) =>
      followStream({
        name: CURSOR,
        log,
        signal,
        onLoss: () => metrics.count("stream_losses_total", { stream: CURSOR }),
        connect: async () => {
          const cursor = (await loadCursor(db, CURSOR)) ?? 1n;
          const stream = await subscribe(config.jetstreamUrl, collections, cursor);
          stream.socket.once("open", () =>
            background.run("healing a gap", () => this.#healGap(plan)),
          );
          return stream;
        },
        handle: (events) => this.#handle(plan, events),
      }),
    );
    await Promise.race([caughtUp, pause(START_WAIT_MS, background.signal)]);
  }

  /** Queues a backfill, for an account whose records have just begun to matter. */
  track(tx: Transaction<Tables>, did: string, since: Date): Promise<void> {
    return this.#queue.add(tx, did, since);
  }

  /** Indexes a write that this service has just made. Its echo from Jetstream then does nothing. */
  async applyOwn(write: OwnWrite): Promise<void> {
    const { db, log } = this.#context;
    const indexer = this.#indexers.find((each) => each.collection === write.collection);
    if (indexer)
      await transact(db, (tx) =>
        applyChange(tx, indexer, { ...write, seenSince: new Date() }, log),
      );
  }

  /** Reads a collection from the PDS now, for a decision that cannot wait for Jetstream. */
  refresh(did: string, collection: Collection): Promise<void> {
    const indexers = this.#indexers.filter((indexer) => indexer.collection === collection);
    return backfillAccount(this.#context, indexers, did, new Date());
  }

  /** Works like `refresh`, where what is already indexed will do if the PDS does not answer. */
  async tryRefresh(did: string, collection: Collection): Promise<void> {
    await this.refresh(did, collection).catch((error: unknown) => {
      this.#context.log.warn({ did, collection, reason: describeError(error) }, "refresh failed");
    });
  }

  /** A listing also shows whether the account is active, in case Jetstream's word of that was missed. */
  async #backfill(plan: SyncPlan<Tables>, did: string, since: Date): Promise<void> {
    const list = (): Promise<void> => backfillAccount(this.#context, this.#indexers, did, since);
    this.#unheardOf.add(did);
    try {
      await list().catch((error: unknown) => {
        if (!isInactive(error)) throw error;
        // A PDS says the same of an account that has moved to another.
        this.#context.identity.forget(did);
        return list();
      });
      if (this.#unheardOf.has(did)) await plan.onAccount?.(did, true);
    } catch (error) {
      if (isInactive(error) && this.#unheardOf.has(did)) await plan.onAccount?.(did, false);
      throw error;
    } finally {
      this.#unheardOf.delete(did);
    }
  }

  async #healGap(plan: SyncPlan<Tables>): Promise<void> {
    if (Date.now() - this.#heardAt.getTime() > REPLAY_TRUSTED_MS) await this.#backfillAll(plan);
  }

  async #backfillAll(plan: SyncPlan<Tables>): Promise<void> {
    const since = this.#heardAt;
    await transact(this.#context.db, async (tx) => {
      for (const did of new Set(await plan.accounts(tx))) await this.#queue.add(tx, did, since);
    });
    this.#heardAt = new Date();
  }

  /** Records that came together are stored in one transaction, since each costs a wait for the disk. */
  async #handle(plan: SyncPlan<Tables>, events: (JetstreamEvent | undefined)[]): Promise<void> {
    const commits: CommitEvent[] = [];
    for (const event of events) {
      if (!event) this.#context.log.warn("skipped a malformed Jetstream event");
      else if (event.kind === "commit") commits.push(event);
      else {
        await this.#store(commits.splice(0));
        await this.#noteAccount(plan, event);
      }
    }
    await this.#store(commits);
  }

  /** These come for the whole network, too often to write a cursor for each. */
  async #noteAccount(plan: SyncPlan<Tables>, event: JetstreamEvent): Promise<void> {
    this.#noteTime(event);
    if (event.kind === "identity") {
      this.#context.identity.forget(event.did, event.identity.handle);
      this.#tellOfIdentity(`${event.did} ${event.identity.handle ?? ""}`);
      await plan.onIdentity?.(event.did);
    }
    if (event.kind !== "account") return;
    this.#unheardOf.delete(event.did);
    await plan.onAccount?.(event.did, event.account.active);
    if (event.account.active) await this.#queue.hurry(event.did);
  }

  async #store(events: CommitEvent[]): Promise<void> {
    const { db, log } = this.#context;
    const last = events.at(-1);
    if (!last) return;
    await transact(db, async (tx) => {
      for (const { did, time_us, commit } of events) {
        const { collection, rkey, rev, operation, cid = "", record } = commit;
        const version = operation === "delete" ? undefined : { cid, value: record };
        const indexer = this.#indexers.find((each) => each.collection === collection);
        const seenSince = new Date(time_us / 1000);
        if (indexer) await applyChange(tx, indexer, { did, rkey, rev, version, seenSince }, log);
      }
      await saveCursor(pickTables<CursorTables>(tx), CURSOR, BigInt(last.time_us));
    });
    this.#noteTime(last);
  }

  #noteTime({ time_us }: JetstreamEvent): void {
    const at = new Date(time_us / 1000);
    const lagMs = Date.now() - at.getTime();
    this.#context.metrics.observe("stream_lag_seconds", lagMs / 1000, { stream: CURSOR });
    if (at > this.#heardAt) this.#heardAt = at;
  }
}
