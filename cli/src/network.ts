import { join } from "node:path";
import { Session } from "@skein/atproto/session";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { UserError } from "@skein/runtime/errors";
import { DEFAULT_DIR, type Network, NETWORK_FILE, readNetwork } from "@skein/devnet/network-file";

export interface Connection {
  network: Network;
  session: Session;
}

/** Signs in to a local network as its first account. */
export async function connect(): Promise<Connection> {
  const network = await readNetwork(process.env.SKEIN_NETWORK || join(DEFAULT_DIR, NETWORK_FILE));
  const [{ did, password }] = network.accounts;
  const session = await Session.signIn(network.pds, did, password).catch((error: unknown) => {
    const isDown = error instanceof XrpcError && error.tag === "Unreachable";
    throw isDown
      ? new UserError(`${error.message}. Start the network with skein up, or npm start.`)
      : error;
  });
  return { network, session };
}
