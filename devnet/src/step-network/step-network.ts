// Gives steps a network that needs no forwarding and no address translation from this machine.
import { BlockList, isIPv4 } from "node:net";
import { describeError, UserError } from "@skein/runtime/errors";
import { readTextIfPresent } from "@skein/runtime/files";
import type Docker from "dockerode";
import type { Layout } from "../up/layout.ts";
import { isBeyondMachine, serveProxy } from "./proxy.ts";
import { serveRelay } from "./relay.ts";
import {
  authorityVariables,
  knotVariables,
  machineProxyVariables,
  mirrorVariables,
  proxyVariables,
  type Variables,
} from "./variables.ts";

export interface StepNetwork {
  /** The value for `SPINDLE_PIPELINES_NETWORK`. */
  name: string;
  variables: Variables;
  /** Absent where the engine's own networks are used. */
  proxyUrl?: string;
}

/**
 * Steps join a bridge that leads nowhere but to this machine, where a proxy and the knot answer.
 * An engine in a virtual machine or a namespace has its bridges out of reach, and a way out of its own.
 */
export async function openStepNetwork(
  docker: Docker,
  layout: Layout,
  usesStandIn: boolean,
  cleanup: AsyncDisposableStack,
): Promise<StepNetwork> {
  const { env } = process;
  const carried = { ...mirrorVariables(env), ...(usesStandIn && authorityVariables(env)) };
  const name = `skein-steps-${layout.port("appview")}`;
  const bridge = await ensureBridge(docker, name);
  cleanup.defer(() =>
    docker
      .getNetwork(bridge.Id)
      .remove()
      .catch((error: unknown) => console.error(`${name} is left: ${describeError(error)}`)),
  );
  const { Gateway: gateway = "", Subnet: subnet = "" } =
    bridge.IPAM?.Config?.find(({ Gateway }) => isIPv4(Gateway ?? "")) ?? {};
  if (!gateway || !(await isOnThisMachine(bridge)))
    return { name: "bridge", variables: { ...carried, ...machineProxyVariables(env) } };

  const steps = new BlockList();
  steps.addSubnet(gateway, Number(subnet.split("/")[1]));
  const serves = (address: string): boolean => steps.check(address);
  const proxy = cleanup.use(await serveProxy({ host: gateway, serves, reaches: isBeyondMachine }));
  cleanup.use(await serveRelay(gateway, layout.port("knot"), serves));
  const routes = { ...proxyVariables(proxy.url), ...knotVariables(layout.host("knot"), gateway) };
  return { name, variables: { ...carried, ...routes }, proxyUrl: proxy.url };
}

/** A run that was killed has left its own. */
async function ensureBridge(docker: Docker, name: string): Promise<Docker.NetworkInspectInfo> {
  try {
    if (!(await docker.listNetworks()).some(({ Name }) => Name === name))
      await docker.createNetwork({ Name: name, Driver: "bridge", Internal: true });
    return await docker.getNetwork(name).inspect();
  } catch (error) {
    throw new UserError(`the engine cannot make a network for steps: ${describeError(error)}`);
  }
}

/** Node's own list leaves out a bridge with no container on it, and another may have its address. */
async function isOnThisMachine({ Id }: Docker.NetworkInspectInfo): Promise<boolean> {
  const interfaces = await readTextIfPresent("/proc/net/dev");
  return interfaces?.includes(`br-${Id.slice(0, 12)}:`) ?? false;
}
