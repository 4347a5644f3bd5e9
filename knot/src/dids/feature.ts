import type { Feature } from "../core/feature.ts";
import { announceDid, startAssigningDids } from "./assign.ts";
import { didMethods } from "./methods.ts";

/** Speaks Tangled's later dialect, in which each repository has a DID of its own. */
export const didsFeature: Feature = {
  methods: didMethods,
  onRepo: (context) => ({ created: (tx, repo) => announceDid(context, tx, repo) }),
  afterListening: startAssigningDids,
};
