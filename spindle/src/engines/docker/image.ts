import { createInterface } from "node:readline";
import { describeError } from "@skein/runtime/errors";
import type Docker from "dockerode";

const BASE_PACKAGES = ["bash", "git", "coreutils", "nix"];
const MAX_NAME_CHARS = 255;

/** Image names are lower case. Nixery finds a package such as `nodePackages.pnpm` all the same. */
export function imageName(nixery: string, packages: string[], arch: string = process.arch): string {
  const platform = arch === "arm64" ? ["arm64"] : [];
  return [nixery, ...platform, ...packages, ...BASE_PACKAGES].join("/").toLowerCase();
}

/** Pulls an image. If that fails, a copy from an earlier pull will do. */
export async function ensureImage(
  docker: Docker,
  image: string,
  say: (line: string) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  if (image.length > MAX_NAME_CHARS) {
    throw new Error(
      `too many packages: an image's name has at most ${MAX_NAME_CHARS} characters, and theirs has ${image.length}`,
    );
  }
  await say(`Pulling ${image}`);
  try {
    await pull(docker, image, say, signal);
  } catch (error) {
    signal.throwIfAborted();
    const reason = describeError(error)
      .replace(/^\(HTTP code \d+\).*? - /, "")
      .trim();
    const present = await docker
      .getImage(image)
      .inspect()
      .catch(() => undefined);
    if (!present) throw new Error(`cannot pull ${image}: ${reason}`);
    await say(`The pull failed (${reason}). Using the copy that is already here.`);
  }
}

async function pull(
  docker: Docker,
  image: string,
  say: (line: string) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  const input = await docker.createImage({ fromImage: image, tag: "latest", abortSignal: signal });
  for await (const line of createInterface({ input, signal })) {
    if (!line.trim()) continue;
    // A failed pull is reported here, inside an answer of 200.
    const { error, status, id } = JSON.parse(line) as Partial<Record<string, string>>;
    if (error) throw new Error(error);
    if (status === "Pull complete") await say(`Pulled layer ${id}`);
    else if (status && !id) await say(status);
  }
  signal.throwIfAborted();
}
