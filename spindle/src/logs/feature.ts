import type { Feature } from "../core/feature.ts";
import { moveRows } from "@skein/forge/repo-dids/renames";
import { unfinishedJobs } from "../queue/jobs.ts";
import { audienceMigrations } from "./audience-table.ts";
import { audienceMethods } from "./audience.ts";
import type { LogState, LogTables } from "./context.ts";
import { LogRelay, relayMigrations } from "./relay.ts";
import { logsRoute, logTextRouter } from "./route.ts";
import { LogStore } from "./store.ts";

/** Keeps each job's log, and serves it to those who may read it. */
export const logsFeature: Feature<LogTables, LogState> = {
  migrations: { ...audienceMigrations, ...relayMigrations },
  async state({ config, db, storage, jobChanged }) {
    const relay = config.dbUrl ? new LogRelay(db, jobChanged) : undefined;
    return { logs: await LogStore.open(config, storage, jobChanged, relay) };
  },
  methods: audienceMethods,
  routes: logTextRouter,
  sockets: (context) => [logsRoute(context)],
  moveRepo: (_context, tx, from, to) =>
    moveRows(tx, [["limitedLogs", "ownerDid", "rkey"]], from, to),
  async removeExpired({ db, logs }) {
    const unfinished = await unfinishedJobs(db).select("id").execute();
    await logs.removeExpired(new Set(unfinished.map(({ id }) => id)));
  },
};
