import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defaultOutboundPolicy } from "@skein/runtime/outbound/policy";
import Docker from "dockerode";
import { expect, onTestFinished, test } from "vitest";
import { ensureImage, nixeryImage } from "../src/executors/docker/image.ts";
import { awaitBuild } from "../src/executors/docker/nixery.ts";
import { credentialsFor, registryRefusal } from "../src/executors/docker/registries.ts";

const { signal } = new AbortController();

test.each([
  [["docker.io/library"], "docker.io/library/node", undefined],
  [["docker.io/library"], "docker.io/library-not/node", "only from docker.io/library"],
  [["ghcr.io"], "ghcr.io.example/a", "only from ghcr.io"],
  [[], "docker.io/library/node", "only Nixery's"],
  [["127.0.0.1:5000"], "127.0.0.1:5000/a", undefined],
  [undefined, "docker.io/library/node", undefined],
  [undefined, "127.0.0.1:5000/a", "a private address"],
  [undefined, "localhost:5000/a", "a private address"],
])("with the registries %j, %s", async (registries, image, refusal) => {
  const rules = { registries, outbound: defaultOutboundPolicy(false) };
  expect(await registryRefusal(rules, image)).toEqual(refusal && expect.stringContaining(refusal));
});

test("credentials go only to their own registry, and a bad file is not quoted", async () => {
  const dir = await mkdtemp(join(tmpdir(), "skein-auth-"));
  onTestFinished(() => rm(dir, { recursive: true }));
  const path = join(dir, "config.json");
  const auths = { "https://index.docker.io/v1/": { auth: btoa("me:pass:word") } };
  await writeFile(path, JSON.stringify({ auths }));
  expect(await credentialsFor(path, "docker.io/library/node")).toMatchObject({
    username: "me",
    password: "pass:word",
  });
  expect(await credentialsFor(path, "ghcr.io/docker.io/a")).toBeUndefined();
  await writeFile(path, "hush");
  await expect(credentialsFor(path, "docker.io/a")).rejects.toThrow(/^(?!.*hush).*AUTH_FILE/);
});

test("a list of packages that only just fits goes without the archive tools", () => {
  expect(nixeryImage("n.test", ["go"])).toContain("/go/gnutar/zstd/bash/");
  expect(nixeryImage("n.test", ["a".repeat(218)])).not.toContain("zstd");
});

/** Nixery, and an engine that answers as Docker's containerd store does until Nixery has built. */
async function pullThroughContainerd(engineError: string, nixeryStatus: number, body: object) {
  let isBuilt = false;
  let isPulled = false;
  await using server = createServer(({ url, method }, response) => {
    if (url!.startsWith("/v2/")) {
      isBuilt = nixeryStatus === 200;
      return response.writeHead(nixeryStatus).end(JSON.stringify(body));
    }
    if (method === "GET") return response.writeHead(isPulled ? 200 : 404).end('{"Id":"abc"}');
    isPulled = isBuilt;
    response
      .writeHead(isBuilt ? 200 : 500)
      .end(JSON.stringify(isBuilt ? {} : { message: engineError }));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  const docker = new Docker({ host: "127.0.0.1", port, protocol: "http", socketPath: undefined });
  const image = `127.0.0.1:${port}/nodjs/bash`;
  return await ensureImage(docker, image, async () => undefined, signal, {
    awaitBuild: () => awaitBuild(image, signal),
  });
}

test("a mistyped package is named, though the engine says only that it is not found", async () => {
  const errors = [{ code: "MANIFEST_UNKNOWN", message: "Could not find Nix packages: [nodjs]" }];
  await expect(
    pullThroughContainerd("failed to resolve: not found", 404, { errors }),
  ).rejects.toThrow("Could not find Nix packages: [nodjs]");
});

test("a build that outlasts the engine's patience is waited for", async () => {
  expect(await pullThroughContainerd("timeout awaiting response headers", 200, {})).toBe("abc");
});
