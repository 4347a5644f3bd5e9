import type { Feature } from "../core/feature.ts";
import { moveRows } from "@skein/forge/repo-dids/renames";
import { removeOldResults } from "./expiry.ts";
import { evidenceMigrations, type EvidenceTables } from "./tables.ts";

/** Stores what each attempt's steps and tests came to, and decides what a later one may reuse. */
export const evidenceFeature: Feature<EvidenceTables> = {
  migrations: evidenceMigrations,
  moveRepo: (_context, tx, from, to) =>
    moveRows(
      tx,
      [
        ["skips", "ownerDid", "repoRkey"],
        ["flakes", "ownerDid", "repoRkey"],
      ],
      from,
      to,
    ),
  removeExpired: removeOldResults,
};
