import { createServer, type Socket } from "node:net";
import { listen } from "@skein/runtime/http/listen";
import type { ListenAddress } from "@skein/runtime/settings";
import type { Visitor } from "../access/levels.ts";
import type { TokenContext } from "../tokens/context.ts";
import { AUTH_METHODS, authenticate } from "./authenticate.ts";
import { loadHostKey } from "./host-key.ts";
import { serveSession } from "./session.ts";
import ssh2, { type Connection } from "ssh2";

const IDLE_TIMEOUT_MS = 10 * 60_000;
const SIGN_IN_TIMEOUT_MS = 2 * 60_000;
const MAX_AUTH_ATTEMPTS = 50;
const STOP_GRACE_MS = 2000;

/** Serves SSH from inside the knot, so that a host needs no sshd set-up. */
export async function serveSsh(
  context: TokenContext,
  address: ListenAddress,
): Promise<AsyncDisposable> {
  /**
   * A deadline is kept by the client's address and port, which is all that ssh2 tells of a
   * connection's socket.
   */
  const deadlines = new Map<string, NodeJS.Timeout>();
  const ssh = new ssh2.Server(
    {
      hostKeys: [await loadHostKey(context.config.stateDir)],
      ident: "Skein",
      // The client picks from this list. Node does these two natively, and the others slowly.
      algorithms: { cipher: ["aes128-gcm@openssh.com", "aes256-gcm@openssh.com"] },
    },
    (connection, { ip, port }) => {
      connection.on("ready", () => clearTimeout(deadlines.get(`${ip} ${port}`)));
      serveConnection(context, connection);
    },
  );

  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    socket.setTimeout(IDLE_TIMEOUT_MS, () => socket.destroy());
    const client = `${socket.remoteAddress} ${socket.remotePort}`;
    const deadline = setTimeout(() => socket.destroy(), SIGN_IN_TIMEOUT_MS).unref();
    deadlines.set(client, deadline);
    socket.once("close", () => {
      clearTimeout(deadline);
      deadlines.delete(client);
      sockets.delete(socket);
    });
    ssh.injectSocket(socket);
  });
  await listen(server, address);
  return {
    async [Symbol.asyncDispose]() {
      const grace = setTimeout(() => sockets.forEach((socket) => socket.destroy()), STOP_GRACE_MS);
      await new Promise((resolve) => server.close(resolve));
      clearTimeout(grace);
    },
  };
}

function serveConnection(context: TokenContext, connection: Connection): void {
  let visitor: Visitor | undefined;
  let attempts = 0;
  connection
    .on("error", (error) => context.log.debug({ reason: error.message }, "ssh connection failed"))
    .on("authentication", (attempt) => {
      if (++attempts > MAX_AUTH_ATTEMPTS) return void connection.end();
      authenticate(context, attempt)
        .then((outcome) => {
          if (!outcome) return attempt.reject(AUTH_METHODS);
          if (outcome !== "probe") visitor = outcome;
          attempt.accept();
        })
        .catch((err: unknown) => {
          context.log.error({ err }, "ssh authentication failed");
          connection.end();
        });
    })
    .on("session", (accept, reject) =>
      visitor ? serveSession(context, visitor, accept()) : reject(),
    );
}
