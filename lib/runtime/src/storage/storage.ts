export type Bytes = AsyncIterable<Uint8Array>;

/**
 * A range runs from `start` up to and including `end`, as in HTTP. A start past the end gives no
 * bytes.
 */
export interface ByteRange {
  start: number;
  end?: number;
}

/** This is one object in a listing of the storage. */
export interface StoredObject {
  key: string;
  size: number;
}

/** Storage offers only what an object store can do: there is no append, no rename and no lock. */
export interface Storage {
  /** Returns the size. A reader sees all of the object or none, and none if `bytes` throws. */
  put(key: string, bytes: Bytes | Iterable<Uint8Array>): Promise<number>;
  /** Nothing, if there is no such object. */
  get(key: string, range?: ByteRange): Promise<Bytes | undefined>;
  /** The objects whose keys begin with `prefix`, which ends in a slash. In no order. */
  list(prefix: string): AsyncIterable<StoredObject>;
  /** An object that is absent is no fault. */
  delete(key: string): Promise<void>;
}

/** Keys are made by Skein, never by a user, from segments that every store accepts. */
export function checkKey(key: string): string {
  if (/^\w[\w.-]*(\/\w[\w.-]*)*$/.test(key)) return key;
  throw new Error(`"${key}" cannot be a storage key`);
}
