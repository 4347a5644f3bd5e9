import type { BlobStore, StoredBlob } from "./blobs.ts";
import { type Layer, layerArchive } from "./layer.ts";
import { baseLayer, packageLayer, UnknownPackage } from "./packages.ts";
import { STORE } from "./store-path.ts";

export const MANIFEST_TYPE = "application/vnd.oci.image.manifest.v1+json";
const ALWAYS = ["cacert", "iana-etc"];
/** An engine shares layers only up to the first that differs, so what every workflow has goes first. */
const COMMON = new Set([...ALWAYS, "bash", "coreutils", "git", "gnutar", "nix", "zstd"]);

export class UnknownPackages extends Error {
  readonly detail: string;

  constructor(faults: UnknownPackage[]) {
    super(`Could not find Nix packages: [${faults.map((fault) => fault.package).join(" ")}]`);
    this.detail = faults.map((fault) => fault.message).join("; ");
  }
}

/** Builds an image as Nixery does: layers of store paths, and then one of links to them. */
export class Images {
  readonly #blobs: BlobStore;
  readonly #pnpmStore: string;
  readonly #toolsFolder: string | undefined;
  readonly #packages = new Map<string, Promise<Layer>>();
  readonly #layers = new Map<string, Promise<StoredBlob>>();
  readonly #manifests = new Map<string, Promise<string>>();

  constructor(blobs: BlobStore, pnpmStore: string, toolsFolder?: string) {
    this.#pnpmStore = pnpmStore;
    this.#toolsFolder = toolsFolder;
    this.#blobs = blobs;
  }

  manifestDigest(path: string[]): Promise<string> {
    const names = packagesIn(path);
    return once(this.#manifests, names.join("/"), () => this.#build(names));
  }

  async #build(names: string[]): Promise<string> {
    const packages = await this.#find(names);
    const common = merged(packages.filter((_, index) => COMMON.has(names[index] ?? "")));
    const others = packages.filter((_, index) => !COMMON.has(names[index] ?? ""));
    const links = only(merged([baseLayer(), ...packages]), (path) => !isStored(path));
    const layers = await Promise.all([
      this.#storeLayer(only(common, isStored)),
      ...others.map((files) =>
        this.#storeLayer(only(files, (path) => isStored(path) && !common.has(path))),
      ),
      this.#blobs.add(layerArchive(links)),
    ]);
    const config = await this.#addJson({
      architecture: process.arch === "arm64" ? "arm64" : "amd64",
      os: "linux",
      rootfs: { type: "layers", diff_ids: layers.map(({ digest }) => digest) },
      config: {
        Cmd: names.includes("bashinteractive") ? ["bash"] : undefined,
        Env: ["SSL_CERT_FILE=/etc/ssl/certs/ca-bundle.crt"],
      },
    });
    const manifest = await this.#addJson({
      schemaVersion: 2,
      mediaType: MANIFEST_TYPE,
      config: { mediaType: "application/vnd.oci.image.config.v1+json", ...config },
      layers: layers.map((layer) => ({
        mediaType: "application/vnd.oci.image.layer.v1.tar",
        ...layer,
      })),
    });
    return manifest.digest;
  }

  async #find(names: string[]): Promise<Layer[]> {
    const searches = names.map((name) =>
      once(this.#packages, name, () => packageLayer(name, this.#pnpmStore, this.#toolsFolder)),
    );
    const unknown = (await Promise.allSettled(searches)).flatMap((result) =>
      result.status === "rejected" && result.reason instanceof UnknownPackage
        ? [result.reason]
        : [],
    );
    if (unknown.length > 0) throw new UnknownPackages(unknown);
    return Promise.all(searches);
  }

  #storeLayer(files: Layer): Promise<StoredBlob> {
    const storePaths = new Set([...files.keys()].map((path) => path.split("/")[3]));
    return once(this.#layers, [...storePaths].join(), () => this.#blobs.add(layerArchive(files)));
  }

  #addJson(value: object): Promise<StoredBlob> {
    return this.#blobs.add([Buffer.from(JSON.stringify(value))]);
  }
}

/** Sorted, as Nixery sorts them. `arm64` and `shell` have their meaning only at the start. */
function packagesIn(path: string[]): string[] {
  const first = path.findIndex((name) => name !== "arm64" && name !== "shell");
  const meta = first === -1 ? path : path.slice(0, first);
  const shell = meta.includes("shell") ? ["bashinteractive", "coreutils"] : [];
  return [...new Set([...path.slice(meta.length), ...shell, ...ALWAYS])].sort();
}

function isStored(path: string): boolean {
  return path.startsWith(`${STORE}/`);
}

/** Where two have the same path, the earlier keeps it. */
function merged(layers: Layer[]): Layer {
  return new Map(layers.toReversed().flatMap((layer) => [...layer]));
}

function only(layer: Layer, keeps: (path: string) => boolean): Layer {
  return new Map([...layer].filter(([path]) => keeps(path)));
}

/** A failure is not remembered, so a program that is installed later is found. */
function once<Value>(
  known: Map<string, Promise<Value>>,
  key: string,
  make: () => Promise<Value>,
): Promise<Value> {
  const made = known.get(key) ?? make();
  known.set(key, made);
  made.catch(() => known.delete(key));
  return made;
}
