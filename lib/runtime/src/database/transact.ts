import type { Kysely, Transaction } from "kysely";

const commitListeners = new WeakMap<object, Set<() => void>>();

/** Runs `work` in a transaction. Inside it, use only `tx`: SQLite has one connection. */
export async function transact<Tables, Result>(
  db: Kysely<Tables>,
  work: (tx: Transaction<Tables>) => Promise<Result>,
): Promise<Result> {
  const listeners = new Set<() => void>();
  const result = await db.transaction().execute((tx) => {
    commitListeners.set(tx, listeners);
    return work(tx);
  });
  for (const listener of listeners) listener();
  return result;
}

/** Calls `listener` once `tx` has committed, so that nobody hears of a write that may be undone. */
export function afterCommit<Tables>(tx: Transaction<Tables>, listener: () => void): void {
  const listeners = commitListeners.get(tx);
  if (!listeners) throw new Error("afterCommit needs a transaction begun by transact()");
  listeners.add(listener);
}
