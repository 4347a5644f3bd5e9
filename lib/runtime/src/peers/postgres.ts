import { setTimeout } from "node:timers/promises";
import type { Kysely } from "kysely";
import { Background } from "../async/background.ts";
import { pause } from "../async/backoff.ts";
import { KeyedLock } from "../async/keyed-lock.ts";
import { Wakeup } from "../async/wakeup.ts";
import { type AnyTables, anyTables } from "../database/tables.ts";
import { describeError } from "../errors.ts";
import type { Logger } from "../logger.ts";
import type { Duty, Peers } from "./peers.ts";
import { PeerSession } from "./session.ts";
import { SharedNotes } from "./shared-notes.ts";

const LEADER = "leader";
const BEAT_MS = 1000;
const LOCK_POLL_MS = 25;
/** A process can die between its commit and its notice, so waiters look this often anyway. */
const RECHECK_MS = 30_000;
const MAX_TEXT_BYTES = 7900;

/** Notices by LISTEN and NOTIFY, and a leader by an advisory lock. */
export class PostgresPeers implements Peers, AsyncDisposable {
  readonly notes: SharedNotes;
  readonly #url: string;
  readonly #log: Logger;
  readonly #background: Background;
  readonly #locks = new KeyedLock();
  readonly #duties: Duty[] = [];
  readonly #wakeups: Wakeup[] = [];
  readonly #hearers = new Map<string, (text: string) => void>();
  readonly #unsent = new Set<string>();
  readonly #toSend = new Wakeup();
  #session!: PeerSession;
  #term: Background | undefined;
  #digest: string | undefined;

  private constructor(url: string, db: Kysely<AnyTables>, log: Logger) {
    this.#url = url;
    this.#log = log;
    this.#background = new Background(log);
    this.notes = new SharedNotes(db);
  }

  static async join<Tables>(url: string, db: Kysely<Tables>, log: Logger): Promise<PostgresPeers> {
    const peers = new PostgresPeers(url, anyTables(db), log);
    await peers.notes.create();
    await peers.#connect();
    await peers.#beat();
    peers.#background.run("keeping in touch", (signal) => peers.#keepInTouch(signal));
    peers.#background.loop("telling other processes", peers.#toSend, () => peers.#send());
    peers.#background.loop("looking for missed notices", new Wakeup(), async () => {
      peers.#wakeAll();
      await peers.notes.removeExpired();
      return RECHECK_MS;
    });
    return peers;
  }

  get isLeading(): boolean {
    return this.#term?.signal.aborted === false;
  }

  wakeup(name: string): Wakeup {
    const tell = this.channel(name, () => wakeup.notifyHere());
    const wakeup = new Wakeup(() => tell(""));
    this.#wakeups.push(wakeup);
    return wakeup;
  }

  channel(name: string, hear: (text: string) => void): (text: string) => void {
    if (this.#hearers.has(name)) throw new Error(`there is already a channel named ${name}`);
    this.#hearers.set(name, hear);
    return (text) => {
      const message = JSON.stringify([name, text]);
      if (Buffer.byteLength(message) > MAX_TEXT_BYTES) return;
      this.#unsent.add(message);
      this.#toSend.notify();
    };
  }

  async exclusively<Result>(
    name: string,
    work: () => Result | PromiseLike<Result>,
  ): Promise<Result> {
    // A session may take its own lock twice, so callers in this process queue here first.
    using _turn = await this.#locks.acquire(name);
    const [session, lock] = [this.#session, `lock ${name}`];
    while (!(await session.tryLock(lock))) await setTimeout(LOCK_POLL_MS);
    try {
      return await work();
    } finally {
      await session.unlock(lock).catch(() => undefined);
    }
  }

  async whileLeading(duty: Duty): Promise<void> {
    this.#duties.push(duty);
    if (this.#term) await duty(this.#term);
  }

  async confirmLead(): Promise<void> {
    await this.#session.ping();
    if (!this.isLeading) throw new Error("this process does not lead");
  }

  agreeOn(digest: string): Promise<boolean> {
    this.#digest = digest;
    return this.#session.declare(digest);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#background[Symbol.asyncDispose]();
    await this.#endTerm();
    await this.#send().catch(() => undefined);
    await this.#session[Symbol.asyncDispose]();
  }

  async #connect(): Promise<void> {
    await this.#session?.[Symbol.asyncDispose]();
    this.#session = await PeerSession.open(this.#url, (message) => {
      const [, name = "", text = '""'] = /^\["([^"]*)",(".*")\]$/s.exec(message) ?? [];
      this.#hearers.get(name)?.(JSON.parse(text) as string);
    });
    if (this.#digest) await this.#session.declare(this.#digest);
    this.#wakeAll();
  }

  async #keepInTouch(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      try {
        await pause(BEAT_MS, signal);
        if (signal.aborted) return;
        if (this.#session.lost.aborted && !this.#term) await this.#connect();
        await this.#beat();
      } catch (error) {
        this.#log.warn({ reason: describeError(error) }, "out of touch with the other processes");
        // The duties stop first, because closing the session lets another process begin them.
        await this.#endTerm();
        await this.#session[Symbol.asyncDispose]();
      }
    }
  }

  async #beat(): Promise<void> {
    const session = this.#session;
    if (this.#term) return session.ping();
    if (!(await session.tryLock(LEADER))) return;
    const term = (this.#term = new Background(this.#log));
    session.lost.addEventListener("abort", term.cancel);
    this.#log.info("this process leads");
    // A duty that cannot start is tried again, while the beat goes on.
    for (const duty of this.#duties)
      term.loop("taking the lead", new Wakeup(), async () => duty(term));
  }

  async #endTerm(): Promise<void> {
    const term = this.#term;
    this.#term = undefined;
    await term?.[Symbol.asyncDispose]();
  }

  async #send(): Promise<void> {
    const messages = [...this.#unsent];
    this.#unsent.clear();
    if (messages.length > 0 && !this.#session.lost.aborted) await this.#session.tell(messages);
  }

  #wakeAll(): void {
    for (const wakeup of this.#wakeups) wakeup.notifyHere();
  }
}
