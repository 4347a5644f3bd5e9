import { LRUCache } from "lru-cache";
import type { Background } from "../async/background.ts";
import { KeyedLock } from "../async/keyed-lock.ts";
import { Wakeup } from "../async/wakeup.ts";
import { NOTE_LIFETIME_MS, type Notes, type Peers } from "./peers.ts";

/** A process with a database to itself, which therefore always leads. */
export function alone(background: Background): Peers {
  const locks = new KeyedLock();
  return {
    notes: notesInMemory(),
    isLeading: true,
    wakeup: () => new Wakeup(),
    channel: () => () => undefined,
    async exclusively(name, work) {
      using _turn = await locks.acquire(name);
      return await work();
    },
    whileLeading: async (duty) => duty(background),
    confirmLead: async () => undefined,
    agreeOn: async () => true,
  };
}

function notesInMemory(): Notes {
  const notes = new LRUCache<string, string>({
    maxSize: 32 * 2 ** 20,
    sizeCalculation: (value, key) => key.length + value.length + 100,
    ttl: NOTE_LIFETIME_MS,
  });
  return {
    get: async (key) => notes.get(key),
    set: async (key, value) => void notes.set(key, value),
    delete: async (key, value) => void (notes.get(key) === value && notes.delete(key)),
    async count(key) {
      const count = Number(notes.get(key) ?? 0) + 1;
      notes.set(key, String(count), { noUpdateTTL: count > 1 });
      return count;
    },
  };
}
