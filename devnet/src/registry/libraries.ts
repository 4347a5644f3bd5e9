import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import type { Layer } from "./layer.ts";
import { ask, type Machine } from "./machine.ts";
import { StorePath } from "./store-path.ts";

const SHARED_OBJECT = /\.so(\.\d+)*$/;
const LISTED = /^\s+(?:(\S+) => )?(\/.+) \(0x/gm;
/** Programs load these without naming them, as do the addons and wheels that steps install. */
const C_LIBRARY = [
  "libdl.so.2",
  "libm.so.6",
  "libpthread.so.0",
  "libresolv.so.2",
  "librt.so.1",
  "libutil.so.1",
  "libgcc_s.so.1",
];

/** The variables with which an unpacked program finds the libraries that were unpacked with it. */
export function libraryPath(machine: Machine): Record<string, string> {
  const folders = machine.unpacked("{usr/,}lib/*-linux-gnu");
  return folders.length > 0 ? { LD_LIBRARY_PATH: folders.join(delimiter) } : {};
}

/**
 * The libraries that a package's binaries load, each as a store path. The binaries were not built
 * by Nix, so the loader is linked at the path that they name, and the rest where it looks.
 */
export async function librariesOf(
  { files, libraries }: StorePath,
  machine: Machine,
): Promise<Layer> {
  const binaries = [...files].flatMap(([path, entry]) =>
    "copyOf" in entry && isBinary(path, entry.copyOf) ? [entry.copyOf] : [],
  );
  const listing =
    binaries.length > 0 ? await ask("ldd", [...new Set(binaries)], libraryPath(machine)) : "";
  const found = new Map(
    [...`\t${listing}`.matchAll(LISTED)].map(([, name, path = ""]) => [name ?? path, path]),
  );
  for (const [name, path] of libraries) found.set(name, path);
  const libc = found.get("libc.so.6");
  const folder = libc ? dirname(libc) : "/lib";
  for (const name of libc ? C_LIBRARY : [])
    if (!found.has(name) && existsSync(join(folder, name))) found.set(name, join(folder, name));

  const layer: Layer = new Map();
  for (const [name, path] of found) {
    const real = realpathSync(path);
    const place = join(new StorePath(basename(name), real).path, "lib", basename(name));
    layer.set(place, { copyOf: real });
    layer.set(name.startsWith("/") ? name : join(folder, name), { linkTo: place });
  }
  return layer;
}

function isBinary(path: string, source: string): boolean {
  if (SHARED_OBJECT.test(path)) return true;
  return (
    !/\/(node_modules|pnpm-store|src)\/|\.(py|sh)$/.test(path) &&
    (statSync(source).mode & 0o100) !== 0
  );
}
