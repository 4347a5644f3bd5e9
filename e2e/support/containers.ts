import { readFile } from "node:fs/promises";
import Docker from "dockerode";
import type { Forge } from "./forge.ts";

/** A command that keeps its step running until `release` is called. No other step sees its mark. */
export const HOLD = "until [ -e /released ]; do sleep 0.05; done";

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

/** A file of `/proc` for a container's first process. Empty if that is not running. */
export function firstProcess(docker: Docker, id: string, file: "cmdline" | "environ") {
  return docker
    .getContainer(id)
    .inspect()
    .then(({ State }) => readFile(`/proc/${State.Pid}/${file}`, "utf8"))
    .catch(() => "");
}

/** Lets every held step go on, and returns their containers' ids. */
export async function release(forge: Forge) {
  const docker = engineOf(forge);
  const ids = [];
  for (const { Id } of (await inUse(forge)).containers)
    if ((await firstProcess(docker, Id, "cmdline")).includes(HOLD)) ids.push(Id);
  for (const id of ids) {
    const exec = await docker.getContainer(id).exec({ Cmd: ["touch", "/released"] });
    await exec.start({ Detach: true });
  }
  return ids;
}
