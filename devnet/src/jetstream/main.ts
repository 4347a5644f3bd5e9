import { openDatabase } from "@skein/runtime/database/open";
import { cursorMigrations, type CursorTables } from "@skein/runtime/events/cursors";
import { EventLog, eventLogMigrations, type EventTables } from "@skein/runtime/events/log";
import { serveHttp } from "@skein/runtime/http/listen";
import { createLogger } from "@skein/runtime/logger";
import { runService } from "@skein/runtime/service";
import { readSettings, setting } from "@skein/runtime/settings";
import { z } from "zod";
import { followFirehose } from "./firehose.ts";
import { subscribeRoute } from "./subscribe.ts";

const schema = z.object({
  LISTEN_ADDR: setting.listenAddress,
  DB_PATH: z.string(),
  PDS_URL: setting.socketUrl,
  PLC_URL: setting.httpUrl,
});

await runService("jetstream", async (cleanup) => {
  const settings = readSettings(schema, process.env);
  const log = createLogger("jetstream", "info");
  const db = await openDatabase<EventTables & CursorTables>(settings.DB_PATH, {
    ...eventLogMigrations,
    ...cursorMigrations,
  });
  cleanup.defer(() => db.destroy());
  const events = new EventLog(db);
  cleanup.use(
    followFirehose({ db, events, log, pdsUrl: settings.PDS_URL, plcUrl: settings.PLC_URL }),
  );
  cleanup.use(
    await serveHttp({
      address: settings.LISTEN_ADDR,
      log,
      handler: (_request, response) =>
        response.end("Jetstream for the local network, at /subscribe.\n"),
      sockets: [subscribeRoute(events)],
    }),
  );
});
