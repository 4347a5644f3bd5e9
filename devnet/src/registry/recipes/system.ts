// What every image has, and so must be there on any machine.
import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { rootCertificates } from "node:tls";
import { git as runGit } from "@skein/git/run";
import { StorePath } from "../store-path.ts";
import { plain } from "./plain.ts";
import { Missing, type Order } from "./recipe.ts";

/** Where the builds of Debian and of Fedora look. */
const BUNDLES = ["/etc/ssl/certs/ca-certificates.crt", "/etc/pki/tls/certs/ca-bundle.crt"];

/** The authorities that this machine trusts. */
export async function cacert(): Promise<StorePath> {
  const usual = BUNDLES.find((path) => existsSync(path));
  const source = [process.env.SSL_CERT_FILE, usual].find((path) => path && existsSync(path));
  const store = new StorePath("nss-cacert", source ?? "");
  const bundle = "etc/ssl/certs/ca-bundle.crt";
  store.set(bundle, source ? { copyOf: source } : { text: `${rootCertificates.join("\n")}\n` });
  if (usual) store.files.set(usual, { linkTo: join(store.path, bundle) });
  return store;
}

export async function ianaEtc(): Promise<StorePath> {
  const store = new StorePath("iana-etc", "/etc/services");
  for (const path of ["/etc/protocols", "/etc/services"]) store.copy(path);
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
