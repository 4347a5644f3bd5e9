import { createServer, type Socket } from "node:net";
import { Writable } from "node:stream";
import { packetLine, spawnService } from "@skein/git/transport";
import { UserError } from "@skein/runtime/errors";
import { listen } from "@skein/runtime/http/listen";
import type { ListenAddress } from "@skein/runtime/settings";
import { printableLine } from "@skein/runtime/terminal";
import { locateRepo } from "../access/locate.ts";
import { relay } from "../client.ts";
import type { CoreContext } from "../core/context.ts";
import { readExactly } from "../read-exactly.ts";

const MAX_CONNECTIONS = 32;
const REQUEST_TIMEOUT_MS = 10_000;
const IDLE_TIMEOUT_MS = 10 * 60_000;
const REQUEST = /^git-([a-z-]+) ([^\0]+)\0(?:host=[^\0]*\0)?(?:\0(.*))?$/s;

/** Serves `git://`, which has no sign-in and so only reads what anyone may. */
export async function serveGitProtocol(
  context: Pick<CoreContext, "db" | "config" | "background" | "identity">,
  address: ListenAddress,
): Promise<Disposable> {
  const sockets = new Set<Socket>();
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
    sockets.add(socket);
    socket.on("error", () => undefined).once("close", () => sockets.delete(socket));
    socket.setTimeout(IDLE_TIMEOUT_MS, () => socket.destroy());
    // Not an idle time, or a byte now and then would hold one of the few places.
    const deadline = setTimeout(() => socket.destroy(), REQUEST_TIMEOUT_MS);
    socket.once("close", () => clearTimeout(deadline));
    context.background.run("git://", () =>
      serve(context, socket, deadline)
        .catch((error: unknown) => {
          if (!(error instanceof UserError)) throw error;
          socket.write(packetLine(`ERR ${printableLine(error.message).slice(0, 500)}`));
        })
        .finally(() => socket.end().resume()),
    );
  });
  server.maxConnections = MAX_CONNECTIONS;
  await listen(server, address);
  return {
    [Symbol.dispose]() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

async function serve(
  context: Pick<CoreContext, "db" | "config" | "identity">,
  socket: Socket,
  deadline: NodeJS.Timeout,
): Promise<void> {
  const closed = new AbortController();
  socket.once("close", () => closed.abort());
  const length = parseInt(String(await readExactly(socket, 4)), 16);
  const request = length > 4 ? String(await readExactly(socket, length - 4)) : "";
  const [, service, path = "", extras] = REQUEST.exec(request) ?? [];
  if (service !== "upload-pack" && service !== "upload-archive")
    throw new UserError("git:// is read-only; push over SSH or HTTP");
  const repo = await locateRepo(context, path);
  clearTimeout(deadline);
  const protocol = extras?.split("\0").filter(Boolean).join(":");
  await relay(spawnService(service, repo.folder, { protocol }), {
    input: socket,
    output: socket,
    errors: new Writable({ write: (_data, _encoding, done) => done() }),
    signal: closed.signal,
    protocol,
  });
}
