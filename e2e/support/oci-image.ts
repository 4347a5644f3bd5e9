import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createReadStream, existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BlobStore } from "@skein/devnet/registry/blobs";
import { MANIFEST_TYPE } from "@skein/devnet/registry/images";
import { type Layer, type LayerEntry, layerArchive } from "@skein/devnet/registry/layer";

/** Debian's static build, which `npm test` unpacks. */
const BUSYBOX = ["bin", "usr/bin"]
  .map((folder) => join(import.meta.dirname, "../../.tools/busybox-static", folder, "busybox"))
  .find((path) => existsSync(path));

export interface ImageOptions {
  /** BusyBox's programs to have in `/bin`. The default is all of them. */
  tools?: string[];
  /** More files, by absolute path. A text is an executable file's. */
  files?: Record<string, string | LayerEntry>;
  user?: string;
  env?: string[];
  entrypoint?: string[];
  cmd?: string[];
  /** `USER:PASSWORD`, which the registry then asks for with Basic authentication. */
  login?: string;
}

/** Serves an image like Alpine's, with no bash and no Nix, from a registry on loopback. */
export async function serveImage(options: ImageOptions = {}) {
  if (!BUSYBOX) throw new Error("BusyBox is missing. Run scripts/get-packages test.");
  const {
    tools = String(execFileSync(BUSYBOX, ["--list"]))
      .trim()
      .split("\n"),
    login,
  } = options;
  const layer: Layer = new Map<string, LayerEntry>([
    ...tools.map((name): [string, LayerEntry] => [`/bin/${name}`, { linkTo: "busybox" }]),
    ["/bin/busybox", { copyOf: BUSYBOX }],
    ["/tmp", { folderMode: 0o1777 }],
  ]);
  for (const [path, entry] of Object.entries(options.files ?? {}))
    layer.set(path, typeof entry === "string" ? { text: entry } : entry);

  const folder = await mkdtemp(join(tmpdir(), "skein-image-"));
  const blobs = await BlobStore.open(folder);
  const addJson = (value: object) => blobs.add([Buffer.from(JSON.stringify(value))]);
  const files = await blobs.add(layerArchive(layer));
  const config = await addJson({
    architecture: process.arch === "arm64" ? "arm64" : "amd64",
    os: "linux",
    rootfs: { type: "layers", diff_ids: [files.digest] },
    config: {
      User: options.user,
      Env: options.env,
      Entrypoint: options.entrypoint,
      Cmd: options.cmd,
    },
  });
  const manifest = await addJson({
    schemaVersion: 2,
    mediaType: MANIFEST_TYPE,
    config: { mediaType: "application/vnd.oci.image.config.v1+json", ...config },
    layers: [{ mediaType: "application/vnd.oci.image.layer.v1.tar", ...files }],
  });
  const served = new Map([
    ["/v2/test/plain/manifests/latest", manifest],
    [`/v2/test/plain/manifests/${manifest.digest}`, manifest],
    [`/v2/test/plain/blobs/${config.digest}`, config],
    [`/v2/test/plain/blobs/${files.digest}`, files],
  ]);

  const server = createServer(({ url = "", headers }, response) => {
    const refuse = (status: number, code: string, message: string) =>
      response
        .writeHead(status, { "content-type": "application/json" })
        .end(JSON.stringify({ errors: [{ code, message }] }));
    if (login && headers.authorization !== `Basic ${Buffer.from(login).toString("base64")}`) {
      response.setHeader("www-authenticate", 'Basic realm="test"');
      return refuse(401, "UNAUTHORIZED", "authentication required");
    }
    if (url === "/v2/") return response.end("{}");
    const blob = served.get(url);
    if (!blob) return refuse(404, "MANIFEST_UNKNOWN", "manifest unknown");
    response.writeHead(200, {
      "content-type": blob === manifest ? MANIFEST_TYPE : "application/octet-stream",
      "content-length": blob.size,
      "docker-content-digest": blob.digest,
    });
    return createReadStream(blobs.path(blob.digest)).pipe(response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const host = `localhost:${(server.address() as AddressInfo).port}`;
  return {
    host,
    /** With no tag. Any but `latest` is unknown. */
    image: `${host}/test/plain`,
    digest: manifest.digest,
    async [Symbol.asyncDispose]() {
      server.close().closeAllConnections();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
