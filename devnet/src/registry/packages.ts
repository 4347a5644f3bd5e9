import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { readdir, readlink, realpath } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { git } from "@skein/git/run";
import { findProgram } from "@skein/runtime/programs";
import type { Layer, LayerEntry } from "./layer.ts";

const COREUTILS = `env [ base32 base64 basename cat chgrp chmod chown cksum comm cp cut date dd df dirname du echo
  expand expr false fmt fold head id install join ln ls md5sum mkdir mkfifo mktemp mv nice nl nohup nproc od
  paste printenv printf pwd readlink realpath rm rmdir seq sha1sum sha256sum sha512sum shuf sleep sort split
  stat stdbuf sync tac tail tee test timeout touch tr true truncate tsort tty uname uniq wc whoami yes`;

/** Packages whose programs are not just their own name. The first program must be present. */
const PROGRAMS = new Map(
  Object.entries({
    coreutils: COREUTILS.split(/\s+/),
    bash: ["bash", "sh"],
    diffutils: ["diff", "cmp"],
    findutils: ["find", "xargs"],
    gawk: ["awk"],
    gnugrep: ["grep"],
    gnumake: ["make"],
    gnused: ["sed"],
    gnutar: ["tar"],
    go: ["go", "gofmt"],
    nodejs: ["node", "npm", "npx"],
    nodejs_24: ["node"],
    openssh: ["ssh", "ssh-keygen"],
    ripgrep: ["rg"],
    "util-linux": ["setpriv", "flock", "unshare"],
  }),
);

const NIX = `#!/bin/sh
echo "This image comes from the local stand-in for Nixery, which has no Nix. Use skein up --nixery HOST." >&2
exit 1
`;

export class UnknownPackage extends Error {
  constructor(name: string, program: string) {
    super(
      `unknown package "${name}": the local stand-in for Nixery offers this machine's programs, and it has no "${program}". Install it, or use skein up --nixery HOST`,
    );
  }
}

export function baseLayer(): Layer {
  return new Map<string, LayerEntry>([
    ["/tmp", { folderMode: 0o1777 }],
    ["/nix", { folderMode: 0o755 }],
    ["/etc/passwd", { text: "root:x:0:0:root:/tangled/home:/bin/bash\n" }],
    ["/etc/group", { text: "root:x:0:\n" }],
  ]);
}

/** A package's programs as this machine has them, with the folders and libraries they need. */
export async function packageLayer(name: string, pnpmStore: string): Promise<Layer> {
  if (name === "nix") return new Map([["/usr/bin/nix", { text: NIX }]]);
  const programs = PROGRAMS.get(name) ?? [name];
  const [main = name] = programs;
  if (!/^\w[\w.+-]*$/.test(name) || !findProgram(main)) throw new UnknownPackage(name, main);

  const layer: Layer = new Map();
  for (const program of programs) {
    // Skein itself runs on Node 24, whatever is on the machine's path.
    const found = name === "nodejs_24" ? process.execPath : findProgram(program);
    if (!found) continue;
    const real = await realpath(found);
    for (const folder of await foldersOf(program, real)) await addFolder(layer, folder);
    const path = `/usr/bin/${program}`;
    layer.set(path, layer.has(real) && real !== path ? { linkTo: real } : { copyOf: real });
    layer.set(`/bin/${program}`, { linkTo: path });
  }
  for (const library of await librariesOf(layer)) layer.set(library, { copyOf: library });
  if (programs.includes("node")) addAddonLibraries(layer);
  if (name === "pnpm" && existsSync(pnpmStore)) await addPnpmStore(layer, pnpmStore);
  return layer;
}

/** Native addons link to parts of the C library that Node itself does not. */
function addAddonLibraries(layer: Layer): void {
  const libc = [...layer.keys()].find((path) => basename(path) === "libc.so.6");
  for (const name of libc ? ["librt.so.1", "libutil.so.1"] : []) {
    const path = join(dirname(libc ?? ""), name);
    if (existsSync(path)) layer.set(path, { copyOf: path });
  }
}

/** Lets a step that has no network install what was fetched into `store` beforehand. */
async function addPnpmStore(layer: Layer, store: string): Promise<void> {
  const program = await realpath(findProgram("pnpm") ?? "");
  await addFolder(layer, store);
  const settings = `npm_config_store_dir='${store.replaceAll("'", "'\\''")}' npm_config_prefer_offline=true npm_config_update_notifier=false`;
  layer.set("/usr/local/lib/pnpm", { linkTo: program });
  layer.set("/usr/bin/pnpm", { text: `#!/bin/sh\n${settings} exec /usr/local/lib/pnpm "$@"\n` });
}

async function foldersOf(program: string, real: string): Promise<string[]> {
  const prefix = dirname(dirname(real));
  if (program === "git")
    return [(await git(["--exec-path"])).trim(), join(prefix, "share/git-core")];
  if (program === "python3") return [join(prefix, "lib", basename(real))];
  const hasOwnFolder =
    ["go", "npm", "pnpm"].includes(program) && basename(prefix).startsWith(program);
  return hasOwnFolder ? [prefix] : [];
}

async function addFolder(layer: Layer, folder: string): Promise<void> {
  if (!existsSync(folder)) return;
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isSymbolicLink()) layer.set(path, { linkTo: await readlink(path) });
    else if (entry.isFile()) layer.set(path, { copyOf: path });
  }
}

function librariesOf(layer: Layer): Promise<string[]> {
  const binaries = [...layer].flatMap(([path, entry]) =>
    "copyOf" in entry && /^\/usr\/bin\/|\/git-core\/[^/]+$|\.so$/.test(path) ? [entry.copyOf] : [],
  );
  return new Promise((resolve) => {
    // ldd fails if any file is a script, and still lists the libraries of the others.
    execFile("ldd", binaries, (_failure, listing) =>
      resolve(listing.match(/\/\S+(?= \(0x)/g) ?? []),
    );
  });
}
