import { join } from "node:path";
import { serveHttp } from "@skein/runtime/http/listen";
import { createLogger } from "@skein/runtime/logger";
import { runService } from "@skein/runtime/service";
import { readSettings, setting } from "@skein/runtime/settings";
import { z } from "zod";
import { createRegistryApp } from "./app.ts";
import { BlobStore } from "./blobs.ts";

const schema = z.object({ LISTEN_ADDR: setting.listenAddress, DATA_DIR: z.string() });

await runService("registry", async (cleanup) => {
  const settings = readSettings(schema, process.env);
  const pnpmStore = join(settings.DATA_DIR, "..", "pnpm-store");
  // This runs as a bundle in dist, beside which a checkout has unpacked what the machine lacks.
  const toolsFolder = join(import.meta.dirname, "..", ".tools");
  const handler = createRegistryApp(
    await BlobStore.open(settings.DATA_DIR),
    pnpmStore,
    toolsFolder,
  );
  cleanup.use(
    await serveHttp({
      address: settings.LISTEN_ADDR,
      log: createLogger("registry", "info"),
      handler,
    }),
  );
});
