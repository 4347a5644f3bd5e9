import { createInterface } from "node:readline";
import { backoffMs, pause } from "@skein/runtime/async/backoff";
import { describeError } from "@skein/runtime/errors";
import { MAX_IMAGE_NAME_CHARS } from "@skein/workflow/image-name";
import type Docker from "dockerode";

const BASE_PACKAGES = ["bash", "git", "coreutils", "nix"];
/** Tangled's spindle has had these since later than the others. */
const ARCHIVE_PACKAGES = ["gnutar", "zstd"];
const PULL_ATTEMPTS = 4;
const PROGRESS_EVERY_MS = 2000;
/** Asking again will not make a package exist. */
const LASTING_FAULT =
  /manifest unknown|unknown package|could not find|invalid reference|: not found$|unauthorized|denied|no basic auth/i;

/** Image names are lower case. Nixery finds a package such as `nodePackages.pnpm` all the same. */
export function imageName(nixery: string, packages: string[], arch: string = process.arch): string {
  const platform = arch === "arm64" ? ["arm64"] : [];
  return [nixery, ...platform, ...packages, ...BASE_PACKAGES].join("/").toLowerCase();
}

/**
 * Names the image for a workflow's packages. A list that fitted without the archive tools still
 * runs.
 */
export function nixeryImage(nixery: string, packages: string[]): string {
  const full = imageName(nixery, [...new Set([...packages, ...ARCHIVE_PACKAGES])]);
  return full.length > MAX_IMAGE_NAME_CHARS ? imageName(nixery, packages) : full;
}

/**
 * These options say which version of an image to pull, and how to get past a slow or private
 * registry.
 */
export interface PullOptions {
  /** The version is a tag or a digest. The default is `latest`. */
  version?: string;
  credentials?: Docker.AuthConfig;
  /** It is called after a failed pull. It waits until the image is built, or says why there is none. */
  awaitBuild?(): Promise<string | undefined>;
}

/** Pulls an image, and returns its id. If the pull fails, a copy from an earlier one will do. */
export async function ensureImage(
  docker: Docker,
  image: string,
  say: (line: string) => Promise<void>,
  signal: AbortSignal,
  { version, credentials, awaitBuild }: PullOptions = {},
): Promise<string> {
  if (image.length > MAX_IMAGE_NAME_CHARS) {
    throw new Error(
      `too many packages: an image's name has at most ${MAX_IMAGE_NAME_CHARS} characters, and theirs has ${image.length}`,
    );
  }
  const name = referenceOf(image, version);
  const findId = async (): Promise<string> => (await docker.getImage(name).inspect()).Id;
  await say(`Pulling ${name}`);
  for (let attempt = 1; ; attempt += 1) {
    try {
      await pull(
        docker,
        { fromImage: image, tag: version ?? "latest", authconfig: credentials },
        say,
        signal,
      );
      return await findId();
    } catch (error) {
      signal.throwIfAborted();
      const reason = describeError(error)
        .replace(/^\(HTTP code \d+\).*? - /, "")
        .trim();
      const present = await findId().catch(() => undefined);
      if (present) {
        await say(`The pull failed (${reason}). Using the copy that is already here.`);
        return present;
      }
      const refusal = await awaitBuild?.();
      if (refusal || attempt === PULL_ATTEMPTS || LASTING_FAULT.test(reason))
        throw new Error(`cannot pull ${name}: ${refusal ?? reason}`);
      await say(`The pull failed (${reason}). Trying again.`);
      await pause(backoffMs(attempt, 1000, 10_000), signal);
    }
  }
}

export function referenceOf(image: string, version: string | undefined): string {
  return version ? `${image}${version.includes(":") ? "@" : ":"}${version}` : image;
}

interface Progress {
  error?: string;
  status?: string;
  id?: string;
  progressDetail?: { current?: number; total?: number };
}

async function pull(
  docker: Docker,
  request: { fromImage: string; tag: string; authconfig?: Docker.AuthConfig },
  say: (line: string) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  const { authconfig, ...query } = request;
  const input = await docker.createImage({
    ...query,
    ...(authconfig && { authconfig }),
    abortSignal: signal,
  });
  let saidAt = Date.now();
  for await (const line of createInterface({ input, signal })) {
    if (!line.trim()) continue;
    // A failed pull is reported here, inside an answer of 200.
    const { error, status, id, progressDetail } = JSON.parse(line) as Progress;
    const { current, total } = progressDetail ?? {};
    if (error) throw new Error(error);
    if (status === "Pull complete") await say(`Pulled layer ${id}`);
    else if (status && !id) await say(status);
    else if (current && total && Date.now() - saidAt > PROGRESS_EVERY_MS) {
      saidAt = Date.now();
      await say(
        `${status} layer ${id}: ${Math.floor((100 * current) / total)}% of ${Math.ceil(total / 1e6)} MB`,
      );
    }
  }
  signal.throwIfAborted();
}
