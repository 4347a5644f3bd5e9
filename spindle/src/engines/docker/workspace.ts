// A released path, for callers that name one image. New code asks the runner's engine for a workspace.
import type { ImageUses } from "@skein/runner/executors/docker/image-uses";
import { ensureImage } from "@skein/runner/executors/docker/image";
import { NixVolumes } from "@skein/runner/executors/docker/nix-volume";
import * as runner from "@skein/runner/executors/docker/workspace";
import { PLAIN_MACHINE } from "@skein/runner/executors/executor";
import type Docker from "dockerode";

export interface WorkspacePlan extends Omit<
  runner.WorkspacePlan,
  "packages" | "machine" | "images" | "nixVolumes"
> {
  image: string;
  imageUses: ImageUses;
}

export class DockerWorkspace extends runner.DockerWorkspace {
  constructor(docker: Docker, { image, imageUses, ...plan }: WorkspacePlan) {
    super(docker, {
      ...plan,
      packages: [],
      machine: PLAIN_MACHINE,
      nixVolumes: new NixVolumes(docker),
      images: {
        async get(_wanted, say, signal) {
          const id = await ensureImage(docker, image, say, signal);
          await imageUses.note(id);
          return id;
        },
      },
    });
  }
}
