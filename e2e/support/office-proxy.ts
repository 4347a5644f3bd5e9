// The proxy of a machine that has no other way out. It answers for two sites by itself.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";

export const NPM_MIRROR = "http://npm.test";
export const RELEASES = "http://releases.test";

/** Adds an installed package and its dependencies, which pnpm links beside it, as npm asks for them. */
function publish(modules: string, name: string, pages: Map<string, string | Buffer>) {
  if (pages.has(`${NPM_MIRROR}/${name}`) || !existsSync(join(modules, name))) return;
  const folder = realpathSync(join(modules, name));
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const tarball = `${NPM_MIRROR}/${name}/-/${name}-${manifest.version}.tgz`;
  const versions = { [manifest.version]: { ...manifest, dist: { tarball } } };
  pages.set(`${NPM_MIRROR}/${name}`, JSON.stringify({ name, "dist-tags": {}, versions }));
  const args = ["-cz", "--hard-dereference", "-C", dirname(folder), name];
  pages.set(tarball, execFileSync("tar", args));
  for (const each of Object.keys(manifest.dependencies ?? {}))
    publish(dirname(folder), each, pages);
}

export async function startOfficeProxy() {
  const pages = new Map<string, string | Buffer>();
  publish(join(import.meta.dirname, "../node_modules"), "pg", pages);
  const uploads = new Map<string, Buffer>();
  const server = createServer(async (request, response) => {
    const { method, url = "" } = request;
    if (method === "PUT") uploads.set(url, await buffer(request));
    else if (!pages.has(url)) response.statusCode = 404;
    response.end(pages.get(url));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    uploads,
    /** What such a machine has in its environment. */
    env: {
      ...Object.fromEntries(
        Object.entries(process.env).filter(([name]) => !/_proxy$|^npm_config_/i.test(name)),
      ),
      http_proxy: url,
      https_proxy: url,
      npm_config_registry: NPM_MIRROR,
    },
    stop: () => server.close().closeAllConnections(),
  };
}
