import type { BlobStore, StoredBlob } from "./blobs.ts";
import { type Layer, layerArchive } from "./layer.ts";
import { baseLayer, packageLayer } from "./packages.ts";

export const MANIFEST_TYPE = "application/vnd.oci.image.manifest.v1+json";
const BASE = "";

/** Builds an image from a list of packages, with a layer for each. */
export class Images {
  readonly #blobs: BlobStore;
  readonly #pnpmStore: string;
  readonly #layers = new Map<string, Promise<StoredBlob>>();

  constructor(blobs: BlobStore, pnpmStore: string) {
    this.#pnpmStore = pnpmStore;
    this.#blobs = blobs;
  }

  async manifestDigest(path: string[]): Promise<string> {
    const packages = new Set(path[0] === "arm64" ? path.slice(1) : path);
    const layers = await Promise.all([BASE, ...packages].map((name) => this.#layer(name)));
    const config = await this.#addJson({
      architecture: process.arch === "arm64" ? "arm64" : "amd64",
      os: "linux",
      config: { Env: ["PATH=/usr/bin:/bin"], Labels: { "dev.skein.stand-in": "true" } },
      rootfs: { type: "layers", diff_ids: layers.map(({ digest }) => digest) },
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

  #layer(name: string): Promise<StoredBlob> {
    const known = this.#layers.get(name);
    if (known) return known;
    const files: Promise<Layer> =
      name === BASE ? Promise.resolve(baseLayer()) : packageLayer(name, this.#pnpmStore);
    const built = files.then((layer) => this.#blobs.add(layerArchive(layer)));
    this.#layers.set(name, built);
    built.catch(() => this.#layers.delete(name));
    return built;
  }

  #addJson(value: object): Promise<StoredBlob> {
    return this.#blobs.add([Buffer.from(JSON.stringify(value))]);
  }
}
