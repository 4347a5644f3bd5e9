// What every image has, and so must be there on any machine.
import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { git as runGit } from "@skein/git/run";
import { BUNDLES, DEBIAN_BUNDLE, trustedBundle } from "../authorities.ts";
import { StorePath } from "../store-path.ts";
import { plain } from "./plain.ts";
import { Missing, type Order } from "./recipe.ts";

export async function cacert(): Promise<StorePath> {
  const store = new StorePath("nss-cacert", DEBIAN_BUNDLE);
  const bundle = "etc/ssl/certs/ca-bundle.crt";
  store.set(bundle, { text: trustedBundle(process.env) });
  // This machine's programs look where its own bundle is.
  for (const path of [DEBIAN_BUNDLE, ...BUNDLES.filter((each) => existsSync(each))])
    store.files.set(path, { linkTo: join(store.path, bundle) });
  return store;
}

export async function ianaEtc(): Promise<StorePath> {
  const store = new StorePath("iana-etc", "/etc/services");
  for (const path of ["/etc/protocols", "/etc/services"]) store.copy(path);
  return store;
}

export async function tzdata(): Promise<StorePath> {
  const source = "/usr/share/zoneinfo";
  if (!existsSync(source)) throw new Missing("tzdata");
  const store = new StorePath("tzdata", source);
  store.copy(source, { to: join(store.path, "share/zoneinfo"), skip: /^(posix|right|localtime)$/ });
  return store;
}

export async function git(order: Order): Promise<StorePath> {
  const store = await plain({ ...order, name: "git" });
  const program = realpathSync((await order.machine.program("git")) ?? "");
  store.copyFixed((await runGit(["--exec-path"])).trim());
  store.copyFixed(join(dirname(dirname(program)), "share/git-core/templates"));
  for (const name of ["git-receive-pack", "git-upload-archive", "git-upload-pack"])
    store.addProgram(name, program);
  return store;
}

export async function nix(): Promise<StorePath> {
  return absent("nix", "which has no Nix. Use skein up --nixery HOST.");
}

export function programOrExcuse(order: Order): Promise<StorePath> {
  return plain(order).catch((error: unknown) => {
    if (!(error instanceof Missing)) throw error;
    return absent(
      error.message,
      `whose machine has no ${error.message}. Install it, and start the network again.`,
    );
  });
}

/** Workflows get these packages without asking, so their absence fails only a step that uses them. */
function absent(name: string, why: string): StorePath {
  const store = new StorePath(name, "");
  const text = `#!/bin/sh\necho "This image comes from the local stand-in for Nixery, ${why}" >&2\nexit 1\n`;
  store.set(`bin/${name}`, { text });
  return store;
}
