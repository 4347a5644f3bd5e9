import { once } from "node:events";
import { chmod, rm } from "node:fs/promises";
import { createServer, type Socket } from "node:net";
import { Writable } from "node:stream";
import { accountsWithKey } from "../access/keys.ts";
import { activeAmong } from "../repos/inactive-accounts.ts";
import { privateFolder } from "../repos/scratch.ts";
import { runCommand } from "../ssh/run-command.ts";
import type { TokenContext } from "../tokens/context.ts";
import {
  CHANNEL,
  frame,
  type InternalRequest,
  type ListedKey,
  openSocketPath,
  readFrame,
} from "./wire.ts";

/** Serves `knot keys` and `knot guard` on a Unix socket, in a folder closed to other users. */
export async function serveInternal(context: TokenContext): Promise<Disposable> {
  const { config, background } = context;
  await chmod(privateFolder(config), 0o700);
  const address = openSocketPath(config.scanPath);
  await rm(address.path, { force: true });
  const sockets = new Set<Socket>();
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    sockets.add(socket);
    socket.on("error", () => undefined).once("close", () => sockets.delete(socket));
    background.run("guard", () => serve(context, socket).finally(() => socket.end().resume()));
  });
  await once(server.listen(address.path), "listening");
  return {
    [Symbol.dispose]() {
      server.close();
      for (const socket of sockets) socket.destroy();
      address[Symbol.dispose]();
    },
  };
}

async function serve(context: TokenContext, socket: Socket): Promise<void> {
  const closed = new AbortController();
  socket.once("close", () => closed.abort());
  const first = await readFrame(socket);
  if (!first) return;
  const request: InternalRequest = JSON.parse(String(first.data));
  if (request.kind === "keys") {
    const keys = await listKeys(context, request.key);
    return void socket.write(frame(CHANNEL.output, JSON.stringify(keys)));
  }

  const { user, key, command, protocol, terminal, motd } = request;
  const accounts = key
    ? await accountsWithKey(context.db, key)
    : await activeAmong(context.db, [user]);
  const channel = (id: number): Writable =>
    new Writable({ write: (data, _encoding, done) => socket.write(frame(id, data), () => done()) });
  const exitCode = await runCommand(context, { accounts, key }, command, {
    input: socket,
    output: channel(CHANNEL.output),
    errors: channel(CHANNEL.errors),
    signal: closed.signal,
    protocol,
    terminal,
    motd,
  });
  socket.write(frame(CHANNEL.exit, String(exitCode)));
}

/** The earliest claim comes first. */
async function listKeys(
  { db }: Pick<TokenContext, "db">,
  only: string | undefined,
): Promise<ListedKey[]> {
  const all = db.selectFrom("publicKeys").selectAll().orderBy("indexedAt");
  const rows = await (only ? all.where("data", "=", only) : all).execute();
  return rows.map(({ did, type, data, createdAt }) => ({ did, key: `${type} ${data}`, createdAt }));
}
