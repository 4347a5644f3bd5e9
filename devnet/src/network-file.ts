import { readTextIfPresent } from "@skein/runtime/files";
import { UserError } from "@skein/runtime/errors";
import { z } from "zod";

export const DEFAULT_DIR = ".skein";
export const NETWORK_FILE = "network.json";

const account = z.object({
  handle: z.string(),
  did: z.string(),
  password: z.string(),
  sshKey: z.string(),
});

const schema = z.object({
  plc: z.url(),
  pds: z.url(),
  jetstream: z.url(),
  knot: z.url(),
  knotSsh: z.url(),
  spindle: z.url(),
  appview: z.url(),
  engine: z.enum(["docker", "host"]),
  /** The value for `DOCKER_HOST`, where it is not the usual socket. */
  dockerHost: z.string().optional(),
  /** The spindle's settings for images and the steps' network. */
  stepSettings: z.record(z.string(), z.string()).optional(),
  pids: z.record(z.string(), z.number()),
  accounts: z.tuple([account], account),
  demo: z.object({ owner: z.string(), name: z.string() }),
});

export type Network = z.output<typeof schema>;
export type Account = z.output<typeof account>;

export async function readNetwork(path: string): Promise<Network> {
  const text = await readTextIfPresent(path).catch(() => "");
  if (text === undefined) {
    throw new UserError(
      `there is no ${path}. Run skein up, and set SKEIN_NETWORK to the ${NETWORK_FILE} in its folder.`,
    );
  }
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw new UserError(`${path} is not a ${NETWORK_FILE} that skein up wrote`);
  }
}
