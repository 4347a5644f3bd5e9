import type { Feature } from "../core/feature.ts";
import { answerFailures } from "../http/status.ts";
import { LfsBucket } from "./bucket.ts";
import type { LfsState, LfsRouteContext } from "./context.ts";
import { type LfsLockTables, lfsLockMigrations } from "./lock-store.ts";
import { lfsLockRouter } from "./locks.ts";
import { type LfsObjectTables, lfsObjectMigrations, lfsBytes } from "./objects.ts";
import { startLfsSweep } from "./sweep.ts";
import { lfsTransferRouter } from "./transfer.ts";
import { LFS_ROUTE, sendLfs } from "./wire.ts";

/** Serves Git LFS: its objects and its file locks. */
export const lfsFeature: Feature<LfsLockTables & LfsObjectTables, LfsState, LfsRouteContext> = {
  migrations: { ...lfsLockMigrations, ...lfsObjectMigrations },
  state: async ({ config }) => ({ lfsBucket: await LfsBucket.open(config.s3) }),
  routes(app, context) {
    app.use(lfsTransferRouter(context), lfsLockRouter(context));
    app.use(
      LFS_ROUTE,
      answerFailures(context, (response, message) => sendLfs(response, { message })),
    );
  },
  onRepo: ({ db }) => ({ storedBytes: (repo) => lfsBytes(db, repo) }),
  afterListening: startLfsSweep,
};
