// Writes an artifact as it was made, and never outside its folder, whatever a spindle calls it.
import { randomUUID } from "node:crypto";
import { createWriteStream } from "node:fs";
import { mkdir, realpath, rename, rm, symlink } from "node:fs/promises";
import { dirname, join, resolve, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { UserError } from "@skein/runtime/errors";
import { staysInside } from "@skein/runtime/files";
import type { Bytes } from "@skein/runtime/storage/storage";

/** An artifact is a file or a symbolic link that an attempt kept. */
export interface Artifact {
  path: string;
  mode?: number;
  linkTo?: string;
}

export function checkArtifact(folder: string, { path, linkTo }: Artifact): void {
  const isInside = resolve(join(folder, path)).startsWith(resolve(folder) + sep);
  if (!isInside || (linkTo !== undefined && !staysInside(join(".", path), linkTo)))
    throw new UserError(`the spindle named an artifact outside its folder: ${path}`);
}

export async function saveArtifact(
  folder: string,
  { path, mode = 0o666, linkTo }: Artifact,
  bytes: () => Promise<Bytes>,
  signal?: AbortSignal,
): Promise<void> {
  const parent = dirname(join(folder, path));
  await mkdir(parent, { recursive: true });
  // Behind a link to a folder, `..` would lead somewhere else than was checked.
  if (linkTo && (await realpath(parent)) !== dirname(join(await realpath(folder), path)))
    throw new UserError(`cannot save the link ${path}, because its folder is itself a link`);
  const draft = join(parent, `.${randomUUID()}.part`);
  try {
    if (linkTo) await symlink(linkTo, draft);
    else
      await pipeline(await bytes(), createWriteStream(draft, { mode: mode & 0o777 }), { signal });
    await rename(draft, join(folder, path));
  } finally {
    await rm(draft, { force: true });
  }
}
