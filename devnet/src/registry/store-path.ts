import { createHash } from "node:crypto";
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { Layer, LayerEntry } from "./layer.ts";

export const STORE = "/nix/store";
const NIX_DIGITS = "0123456789abcdfghijklmnpqrsvwxyz";
const PROFILE_ENTRY = /^(?:(?:etc|lib\/pkgconfig)\/.+|(?:bin|include|lib|share)\/[^/]+)/;

/** One folder of the store, filled with this machine's files. */
export class StorePath {
  readonly path: string;
  /** Its own files, and the links from outside the store that its programs need. */
  readonly files: Layer = new Map();
  /** Libraries to bring although none of its binaries names them, by the name that is loaded. */
  readonly libraries = new Map<string, string>();
  readonly #root: string;

  /**
   * `source` is the file that stands for its version. Files keep their places beneath `root`,
   * since programs find their data from where they are themselves.
   */
  constructor(name: string, source: string, root = "/") {
    const stats = statSync(source, { throwIfNoEntry: false });
    const hash = createHash("sha256").update(
      [name, source, stats?.size, stats?.mtimeMs].join("\0"),
    );
    const digits = [...hash.digest()].map((byte) => NIX_DIGITS[byte % NIX_DIGITS.length]);
    this.path = `${STORE}/${digits.join("")}-${name}`;
    this.#root = root;
  }

  /** Where the copy of one of the machine's files goes. */
  placeOf(source: string): string {
    return join(this.path, relative(isWithin(this.#root, source) ? this.#root : "/", source));
  }

  set(path: string, entry: LayerEntry): void {
    this.files.set(join(this.path, path), entry);
  }

  /** Copies a file or a folder, if it exists. `skip` is matched against paths within the folder. */
  copy(
    source: string,
    { skip, to = this.placeOf(source) }: { skip?: RegExp; to?: string } = {},
  ): void {
    if (!existsSync(source)) return;
    const top = realpathSync(source);
    const visit = (path: string, parents: string[]): void => {
      const from = join(top, path);
      if (skip?.test(path) || !existsSync(from)) return;
      const real = realpathSync.native(from);
      const target = relative(top, real);
      if (real !== from && isWithin(top, real) && !skip?.test(target))
        this.files.set(join(to, path), { linkTo: relative(dirname(path), target) || "." });
      else if (statSync(real).isFile()) this.files.set(join(to, path), { copyOf: real });
      else if (statSync(real).isDirectory() && !parents.includes(real))
        for (const name of readdirSync(real)) visit(join(path, name), [...parents, real]);
    };
    visit("", []);
  }

  /** Copies data whose absolute path is compiled into a program, and links that path to the copy. */
  copyFixed(source: string, skip?: RegExp): void {
    if (!existsSync(source)) return;
    this.copy(source, { skip });
    this.files.set(source, { linkTo: this.placeOf(source) });
  }

  /** nixpkgs points the programs that need them at the time zones in the store. */
  addTimeZones(): void {
    this.copyFixed("/usr/share/zoneinfo", /^(posix|right|localtime)$/);
  }

  /** Copies a program, and gives it a name in `bin`. */
  addProgram(name: string, source: string): void {
    const real = realpathSync(source);
    const place = this.placeOf(real);
    this.files.set(place, { copyOf: real });
    if (place !== join(this.path, "bin", name)) this.set(`bin/${name}`, { linkTo: place });
  }

  /** The links that Nixery makes at the image's root. */
  profile(): Layer {
    const links: Layer = new Map();
    for (const path of this.files.keys()) {
      const [entry] = PROFILE_ENTRY.exec(relative(this.path, path)) ?? [];
      if (entry) links.set(`/${entry}`, { linkTo: join(this.path, entry) });
    }
    return links;
  }
}

export function isWithin(folder: string, path: string): boolean {
  return !/^\.\.(\/|$)/.test(relative(folder, path));
}
