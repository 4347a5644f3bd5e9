import Docker from "dockerode";
import type { Forge } from "./forge.ts";

/** A command that keeps its step running until `release` is called. */
export const HOLD = "until [ -e /tmp/released ]; do sleep 0.05; done";

export function engineOf({ network: { dockerHost } }: Forge) {
  return new Docker(
    dockerHost?.startsWith("unix://") ? { socketPath: dockerHost.slice("unix://".length) } : {},
  );
}

/** The containers and volumes of this network's spindle, on an engine that may have others. */
export async function inUse(forge: Forge) {
  const docker = engineOf(forge);
  const filters = { label: [`dev.skein.spindle.host=${new URL(forge.network.spindle).host}`] };
  return {
    containers: await docker.listContainers({ all: true, filters }),
    volumes: (await docker.listVolumes({ filters })).Volumes ?? [],
  };
}

/** Lets every held step go on, and returns their containers' ids. */
export async function release(forge: Forge) {
  const ids = (await inUse(forge)).containers
    .filter(({ State }) => State === "running")
    .map(({ Id }) => Id);
  for (const id of ids) {
    const exec = await engineOf(forge)
      .getContainer(id)
      .exec({ Cmd: ["touch", "/tmp/released"] });
    await exec.start({ Detach: true });
  }
  return ids;
}
