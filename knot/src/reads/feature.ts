import type { Feature } from "../core/feature.ts";
import { ReadCache } from "./cache.ts";
import type { ReadState, ReadContext } from "./context.ts";
import { ReadLimiter } from "./limiter.ts";
import { readMethods } from "./methods.ts";

/** Answers questions about a repository's files, history and refs. */
export const readsFeature: Feature<unknown, ReadState, ReadContext> = {
  state: ({ refStamps }) => ({
    readCache: new ReadCache(refStamps),
    readLimiter: new ReadLimiter(),
  }),
  methods: readMethods,
};
