import { join } from "node:path";
import { Session } from "@skein/atproto/session";
import { DEFAULT_DIR, type Network, NETWORK_FILE, readNetwork } from "@skein/devnet/network-file";

export interface Connection {
  network: Network;
  session: Session;
}

/** Signs in to a local network as its first account. */
export async function connect(): Promise<Connection> {
  const network = await readNetwork(process.env.SKEIN_NETWORK || join(DEFAULT_DIR, NETWORK_FILE));
  const [{ did, password }] = network.accounts;
  return { network, session: await Session.signIn(network.pds, did, password) };
}
