// Libraries to build against. nixpkgs keeps a library's headers apart, in `NAME.dev`.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { ask } from "../machine.ts";
import { StorePath } from "../store-path.ts";
import { Missing, type Order } from "./recipe.ts";

/** pkg-config's name, where it is neither nixpkgs' nor that with `lib` before it. */
const MODULES = new Map([
  ["libxml2", "libxml-2.0"],
  ["postgresql", "libpq"],
  ["sqlite", "sqlite3"],
  ["xz", "liblzma"],
]);

export async function library(order: Order): Promise<StorePath> {
  const name = order.name.replace(/\.dev$/, "");
  const hasHeaders = name !== order.name;
  const files = await developmentFiles(MODULES.get(name) ?? name);
  if (files.length === 0)
    throw new Missing(hasHeaders ? `lib${name.replace(/^lib/, "")}-dev` : name);
  const store = new StorePath(order.name.replace(".", "-"), files[0] ?? "");
  for (const path of files) {
    const file = basename(path);
    if (file.endsWith(".so")) {
      const real = realpathSync(path);
      store.set(`lib/${file}`, { copyOf: real });
      const [loadedAs] = /^.+\.so\.\d+/.exec(basename(real)) ?? [];
      if (loadedAs) store.libraries.set(loadedAs, real);
    } else if (hasHeaders && path.startsWith("/usr/include/")) {
      store.set(path.replace(/^\/usr\/include\/([^/]+-linux-gnu\/)?/, "include/"), {
        copyOf: path,
      });
    } else if (hasHeaders && file.endsWith(".pc")) {
      const text = readFileSync(path, "utf8")
        .replace(/^libdir=.*/m, `libdir=${join(store.path, "lib")}`)
        .replace(/^(\w+=)\/usr\b/gm, `$1${store.path}`)
        .replace(/^Requires\.private:.*\n/m, "");
      store.set(`lib/pkgconfig/${file}`, { text });
    }
  }
  return store;
}

/** The files of the Debian package that tells pkg-config of a library. */
async function developmentFiles(module: string): Promise<string[]> {
  const patterns = [module, `lib${module}`].map((each) => `/usr/*/pkgconfig/${each}.pc`);
  const [owner] = (await ask("dpkg-query", ["--search", ...patterns])).split(": ");
  const listing = owner ? await ask("dpkg-query", ["--listfiles", owner]) : "";
  return listing.split("\n").filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}
