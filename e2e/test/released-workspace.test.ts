import { join } from "node:path";
import { ImageUses } from "@skein/spindle/engines/docker/image-uses";
import { DockerWorkspace } from "@skein/spindle/engines/docker/workspace";
import { Scratch } from "@skein/spindle/engines/scratch";
import { pipelineConfig } from "@skein/spindle/run/settings";
import { expect, test } from "vitest";
import { engineOf } from "../support/containers.ts";
import { Forge } from "../support/forge.ts";
import { registryOf } from "../support/spindle.ts";

const forge = await Forge.shared();

test("a workspace that is made as release 0.1.0 made one runs a command", async () => {
  const docker = engineOf(forge);
  const name = `skein-test-${crypto.randomUUID()}`;
  const filters = { label: [`dev.skein.test=${name}`] };
  await using workspace = new DockerWorkspace(docker, {
    name,
    image: `${registryOf(forge)}/bash/git/coreutils/nix`,
    labels: { "dev.skein.test": name },
    network: "none",
    limits: pipelineConfig({}).stepLimits,
    upcoming: [],
    scratch: new Scratch(forge.dir, name),
    imageUses: new ImageUses(join(forge.dir, name)),
    async release() {
      for (const { Id } of await docker.listContainers({ all: true, filters }))
        await docker.getContainer(Id).remove({ force: true });
      for (const { Name } of (await docker.listVolumes({ filters })).Volumes)
        await docker.getVolume(Name).remove();
    },
  });
  const { signal } = new AbortController();
  await workspace.prepare(async () => undefined, signal);
  let text = "";
  const { code } = await workspace.run({
    argv: ["bash", "-c", "echo $PWD"],
    variables: {},
    network: false,
    signal,
    output: async (_stream, bytes) => void (text += bytes),
  });
  expect([code, text]).toEqual([0, "/tangled/workspace\n"]);
});
