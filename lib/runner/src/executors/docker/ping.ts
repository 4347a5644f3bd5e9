import type Docker from "dockerode";

const PING_TIMEOUT_MS = 10_000;

/** Throws if the daemon does not answer. */
export async function ping(docker: Docker): Promise<void> {
  // dockerode takes options here, though its types do not say so.
  const ask = docker.ping as (options: object) => Promise<unknown>;
  await ask.call(docker, { abortSignal: AbortSignal.timeout(PING_TIMEOUT_MS) });
}
