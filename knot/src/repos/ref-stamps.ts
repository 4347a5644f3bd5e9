import { RefStamp } from "@skein/git/ref-stamp";
import { LRUCache } from "lru-cache";

const MAX_REPOS = 1000;

/** The refs that an answer depends on. */
export type Refs = "all" | "tags";

/** Gives each cache a text that changes whenever a repository's refs do. */
export class RefStamps {
  readonly #stamps = new LRUCache<string, Record<Refs, RefStamp>>({
    max: MAX_REPOS,
    memoMethod: (folder) => ({
      all: new RefStamp(folder),
      tags: new RefStamp(folder, "refs/tags"),
    }),
  });

  /** Returns nothing while the refs cannot be stamped, and then nothing may be cached. */
  read(folder: string, refs: Refs): Promise<string | undefined> {
    return this.#stamps.memo(folder)[refs].read();
  }
}
