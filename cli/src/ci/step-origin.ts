import type { Network } from "@skein/devnet/network-file";

/**
 * Gives what a step of a local run can fetch from in place of a clone's remote. A step has none of
 * its user's keys, passwords or folders, so it is the remote's public address, or nothing.
 */
export function publicAddress(
  remote: string,
  network?: Pick<Network, "knot" | "knotSsh">,
): string | undefined {
  if (network && remote.startsWith(`${network.knotSsh}/`))
    return network.knot + remote.slice(network.knotSsh.length);
  const url = URL.parse(remote.replace(/^([^/:]+):(?!\/\/)\/?/, "ssh://$1/"));
  if (url?.protocol === "ssh:") return `https://${url.hostname}${url.pathname}`;
  return url && /^https?:$/.test(url.protocol) ? url.origin + url.pathname : undefined;
}
