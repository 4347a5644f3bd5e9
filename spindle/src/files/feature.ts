import type { Feature } from "../core/feature.ts";
import { moveRows } from "@skein/forge/repo-dids/renames";
import type { FileContext } from "./context.ts";
import { removeOldFiles } from "./expiry.ts";
import { fileMigrations, type FileTables } from "./tables.ts";

/** Keeps the artifacts and caches that workflows leave. */
export const filesFeature: Feature<FileTables, unknown, FileContext> = {
  migrations: fileMigrations,
  moveRepo: (_context, tx, from, to) =>
    moveRows(
      tx,
      [
        ["artifacts", "ownerDid", "repoRkey"],
        ["caches", "ownerDid", "repoRkey"],
      ],
      from,
      to,
    ),
  removeExpired: removeOldFiles,
};
