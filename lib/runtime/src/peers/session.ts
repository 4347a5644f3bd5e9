import pg from "pg";
import { KeyedLock } from "../async/keyed-lock.ts";
import { connectionOptions } from "../database/postgres.ts";

/** The server ends a session that is silent for this long, and so frees its locks. */
const SILENCE_MS = 30_000;
/** Shorter, so that a process that is cut off gives up before another takes its place. */
const QUERY_TIMEOUT_MS = 20_000;
const CHANNEL = "skein";
const NAME_PREFIX = "skein peer ";

/** The one connection on which a process listens, and holds its locks. They end with it. */
export class PeerSession implements AsyncDisposable {
  readonly #client: pg.Client;
  readonly #turns = new KeyedLock();
  readonly #lost = new AbortController();
  readonly lost: AbortSignal = this.#lost.signal;

  private constructor(url: string) {
    this.#client = new pg.Client({ ...connectionOptions(url), query_timeout: QUERY_TIMEOUT_MS });
    this.#client.on("error", (error) => this.#lost.abort(error));
  }

  static async open(url: string, hear: (text: string) => void): Promise<PeerSession> {
    const session = new PeerSession(url);
    try {
      await session.#client.connect();
      const { pid } = await session.#ask<{ pid: number }>("select pg_backend_pid() as pid");
      session.#client.on("notification", ({ processId, payload }) => {
        if (processId !== pid && payload) hear(payload);
      });
      await session.#ask(`set idle_session_timeout = ${SILENCE_MS}`);
      await session.#ask(`listen ${CHANNEL}`);
      return session;
    } catch (error) {
      await session[Symbol.asyncDispose]();
      throw error;
    }
  }

  async ping(): Promise<void> {
    await this.#ask("select 1");
  }

  async tell(texts: string[]): Promise<void> {
    await this.#ask(`select pg_notify('${CHANNEL}', text) from unnest($1::text[]) as text`, texts);
  }

  async tryLock(name: string): Promise<boolean> {
    const query = "select pg_try_advisory_lock(hashtextextended($1, 0)) as taken";
    return (await this.#ask<{ taken: boolean }>(query, name)).taken;
  }

  async unlock(name: string): Promise<void> {
    await this.#ask("select pg_advisory_unlock(hashtextextended($1, 0))", name);
  }

  /** Shows `digest` to the other sessions, and tells whether all of theirs are the same. */
  async declare(digest: string): Promise<boolean> {
    const name = NAME_PREFIX + digest;
    await this.#ask("select set_config('application_name', $1, false)", name);
    const { differs } = await this.#ask<{ differs: boolean }>(
      `select exists (select from pg_stat_activity where datname = current_database()
        and starts_with(application_name, '${NAME_PREFIX}') and application_name != $1) as differs`,
      name,
    );
    return !differs;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#lost.abort();
    await this.#client.end().catch(() => undefined);
  }

  /** After any failure it is not known which locks are held, so the session counts as lost. */
  async #ask<Row extends object>(text: string, ...values: unknown[]): Promise<Row> {
    using _turn = await this.#turns.acquire("");
    this.lost.throwIfAborted();
    try {
      return (await this.#client.query(text, values)).rows[0] as Row;
    } catch (error) {
      this.#lost.abort(error);
      throw error;
    }
  }
}
