// A released path. New code imports the core's repositories, or intake's own table.
import type { Migrations } from "@skein/runtime/database/migrate";
import { attachedRepoMigrations, type RepoTables as AttachedTables } from "../repos/attached.ts";
import { compiledPushMigrations, type CompiledPushTables } from "./compiled-pushes.ts";

export { type AttachedRepo, findAttached, repoIndexer } from "../repos/attached.ts";

export type RepoTables = AttachedTables & CompiledPushTables;

export const repoMigrations: Migrations = { ...attachedRepoMigrations, ...compiledPushMigrations };
