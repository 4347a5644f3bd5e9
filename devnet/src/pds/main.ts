import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { join } from "node:path";
import { PDS } from "@atproto/pds";
import { readOrCreate } from "@skein/runtime/files";
import { runService } from "@skein/runtime/service";
import { readSettings, setting } from "@skein/runtime/settings";
import { z } from "zod";

const schema = z.object({
  LISTEN_ADDR: setting.listenAddress,
  DATA_DIR: z.string(),
  PLC_URL: setting.httpUrl,
});

await runService("pds", async (cleanup) => {
  const {
    LISTEN_ADDR: address,
    DATA_DIR: folder,
    PLC_URL: didPlcUrl,
  } = readSettings(schema, process.env);
  const secret = (name: string): Promise<string> =>
    readOrCreate(join(folder, name), () => randomBytes(32).toString("hex"));
  const pds = await PDS.fromEnv({
    hostname: "localhost",
    port: address.port,
    dataDirectory: folder,
    blobstoreDiskLocation: join(folder, "blobs"),
    didPlcUrl,
    plcRotationKeyK256PrivateKeyHex: await secret("rotation-key"),
    jwtSecret: await secret("jwt-secret"),
    dpopSecret: await secret("dpop-secret"),
    adminPassword: await secret("admin-password"),
    inviteRequired: false,
    devMode: true,
    disableSsrfProtection: true,
  });
  cleanup.use(pds);
  // It answers for its own handles itself, and would ask public DNS about any other.
  pds.ctx.idResolver.handle.resolve = async () => undefined;

  // `pds.start` would listen on every interface.
  await pds.ctx.sequencer.start();
  const server = pds.app.listen(address.port, address.host);
  await once(server, "listening");
  cleanup.defer(() => server.close().closeAllConnections());
});
