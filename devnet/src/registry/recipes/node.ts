import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ask, managedVersions } from "../machine.ts";
import { StorePath } from "../store-path.ts";
import { choose, type Order } from "./recipe.ts";

/** Settings stay behind, because they can hold a token. */
const NOT_FOR_STEPS = /^(docs|man|\.?npmrc)$/;
/** Native addons are built against its headers, most of which are OpenSSL's for other systems. */
const OTHER_SYSTEMS = /^openssl\/archs\/(?!linux-(x86_64|aarch64))/;
const DEBIAN_MODULES = "/usr/share/nodejs";

export async function nodejs(order: Order): Promise<StorePath> {
  // The last is the Node 24 that Skein itself runs on.
  const elsewhere = [
    ...managedVersions("node").map((root) => join(root, "bin/node")),
    process.execPath,
  ];
  const { version, program } = await choose(order, ["node"], elsewhere, async (path) => {
    const answer = await ask(path, ["-p", "`${process.versions.node}\n${process.execPath}`"]);
    const [version = "", program = ""] = answer.split("\n");
    return { version, program };
  });
  const prefix = dirname(dirname(program));
  const store = new StorePath(`nodejs-${version}`, program, prefix);
  store.addProgram("node", program);
  store.copy(join(prefix, "include/node"), { skip: OTHER_SYSTEMS });

  const scripts = [
    join(prefix, "lib/node_modules/npm/bin/npm-cli.js"),
    await order.machine.program("npm"),
  ];
  const script = scripts.find((path) => path && existsSync(path));
  const npm = script && dirname(dirname(realpathSync(script)));
  // Debian keeps parts of Node and of npm in a folder of their own.
  if (npm?.startsWith(DEBIAN_MODULES) || (prefix === "/usr" && existsSync(DEBIAN_MODULES)))
    store.copyFixed(DEBIAN_MODULES);
  if (npm) {
    const to = npm.startsWith(DEBIAN_MODULES)
      ? store.placeOf(npm)
      : join(store.path, "lib/node_modules/npm");
    store.copy(npm, { to, skip: NOT_FOR_STEPS });
    for (const name of ["npm", "npx"])
      store.set(`bin/${name}`, { linkTo: `${to}/bin/${name}-cli.js` });
  }
  return store;
}

export async function pnpm(order: Order): Promise<StorePath> {
  const elsewhere = order.machine.unpacked("pnpm/bin/pnpm.cjs");
  const { version, script } = await choose(order, ["pnpm"], elsewhere, async (path) => {
    const script = realpathSync(path);
    const manifest = join(script, "../../package.json");
    // Corepack's pnpm is a shim too, which would download the real one.
    if (!existsSync(manifest)) return undefined;
    const { name, version } = JSON.parse(readFileSync(manifest, "utf8")) as Record<string, string>;
    return name === "pnpm" && version ? { version, script } : undefined;
  });
  const store = new StorePath(`pnpm-${version}`, script);
  const to = join(store.path, "libexec/node_modules/pnpm");
  store.copy(dirname(dirname(script)), { to, skip: NOT_FOR_STEPS });
  const program = join(to, "bin", basename(script));
  store.set("bin/pnpm", { linkTo: program });
  if (existsSync(order.pnpmStore)) {
    // A step that has no network can install what was fetched there beforehand.
    const fetched = join(store.path, "pnpm-store");
    store.copy(order.pnpmStore, { to: fetched, skip: /^v\d+\/projects$/ });
    const settings = `npm_config_store_dir=${fetched} npm_config_prefer_offline=true npm_config_update_notifier=false`;
    store.set("bin/pnpm", { text: `#!/bin/sh\n${settings} exec ${program} "$@"\n` });
  }
  return store;
}
