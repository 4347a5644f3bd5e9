import { PlcServer } from "@did-plc/server";
import { serveHttp } from "@skein/runtime/http/listen";
import { createLogger } from "@skein/runtime/logger";
import { runService } from "@skein/runtime/service";
import { readSettings, setting } from "@skein/runtime/settings";
import { z } from "zod";
import { OperationStore } from "./store.ts";

const schema = z.object({ LISTEN_ADDR: setting.listenAddress, DB_PATH: z.string() });

await runService("plc", async (cleanup) => {
  const settings = readSettings(schema, process.env);
  const db = await OperationStore.open(settings.DB_PATH);
  cleanup.defer(() => db.close());
  const handler = PlcServer.create({ db }).app;
  cleanup.use(
    await serveHttp({ address: settings.LISTEN_ADDR, log: createLogger("plc", "info"), handler }),
  );
});
