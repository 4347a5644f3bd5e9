import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer, request } from "node:http";
import { type AddressInfo, connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { withNetworkSettings } from "../src/borrowed-settings.ts";
import { trustedBundle } from "../src/registry/authorities.ts";
import { isBeyondMachine, type ProxyOptions, serveProxy } from "../src/step-network/proxy.ts";
import { openStepNetwork } from "../src/step-network/step-network.ts";
import { authorityVariables, mirrorVariables } from "../src/step-network/variables.ts";
import { Layout } from "../src/up/layout.ts";

beforeEach(() => {
  for (const name of Object.keys(process.env))
    if (/_proxy$/i.test(name)) vi.stubEnv(name, undefined);
});
afterEach(() => void vi.unstubAllEnvs());

/** It says what it was asked, as a site or as a proxy. */
async function startServer() {
  const asked: string[] = [];
  const server = createServer(({ url = "" }, response) => response.end(asked[asked.push(url) - 1]))
    .on("connect", ({ url, headers }, socket) => {
      asked.push(`${url} ${headers["proxy-authorization"]}`);
      socket.end("HTTP/1.1 200 OK\r\n\r\n");
    })
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { asked, port: (server.address() as AddressInfo).port };
}

async function startProxy(options: Partial<ProxyOptions> = {}) {
  const defaults = { host: "127.0.0.1", serves: () => true, reaches: isBeyondMachine };
  const proxy = await serveProxy({ ...defaults, ...options });
  onTestFinished(async () => void (await proxy[Symbol.asyncDispose]()));
  return {
    async get(path: string) {
      const [response] = await once(request(proxy.url, { path, agent: false }).end(), "response");
      return `${response.statusCode} ${await text(response)}`.trim();
    },
    async tunnel(target: string) {
      const socket = connect(Number(new URL(proxy.url).port), "127.0.0.1");
      socket.write(`CONNECT ${target} HTTP/1.1\r\nHost: ${target}\r\n\r\n`);
      const [head] = await once(socket, "data");
      return { status: String(head).split(" ")[1], socket };
    },
  };
}

test("the proxy carries requests and tunnels", async () => {
  const { port } = await startServer();
  const proxy = await startProxy({ reaches: () => true });
  expect(await proxy.get(`http://localhost:${port}/plain`)).toBe("200 /plain");
  const { socket } = await proxy.tunnel(`127.0.0.1:${port}`);
  socket.write("GET /inside HTTP/1.0\r\n\r\n");
  expect(await text(socket)).toMatch(/\/inside$/);
});

test("it keeps steps from this machine's loopback, and serves nobody else", async () => {
  const { port, asked } = await startServer();
  const proxy = await startProxy();
  for (const name of ["localhost", "127.0.0.1"]) {
    expect(await proxy.get(`http://${name}:${port}/`)).toMatch(/^403 Steps may not reach/);
    expect((await proxy.tunnel(`${name}:${port}`)).status).toBe("403");
  }
  const closed = await startProxy({ serves: () => false, reaches: () => true });
  expect(await closed.get(`http://localhost:${port}/`)).toMatch(/^403 This proxy serves only/);
  expect(asked).toEqual([]);
});

test("which addresses are the machine's own", () => {
  const own = ["127.0.0.2", "0.0.0.0", "::", "::1", "::ffff:127.0.0.1", "169.254.1.1", "fe80::1"];
  const others = ["10.0.0.1", "192.0.2.1", "2001:db8::1"];
  expect([...own, ...others].filter(isBeyondMachine)).toEqual(others);
});

test("it goes through the machine's proxy, with its login and its exceptions", async () => {
  const [upstream, site] = [await startServer(), await startServer()];
  vi.stubEnv("http_proxy", `http://127.0.0.1:${upstream.port}`);
  vi.stubEnv("HTTPS_PROXY", `http://me:secret@127.0.0.1:${upstream.port}`);
  vi.stubEnv("no_proxy", "localhost");
  const proxy = await startProxy({ reaches: () => true });
  await proxy.get("http://mirror.test/a");
  expect((await proxy.tunnel("mirror.test:443")).status).toBe("200");
  await proxy.get(`http://localhost:${site.port}/b`);
  expect(site.asked).toEqual(["/b"]);
  expect(await (await startProxy()).get(`http://127.0.0.1:${site.port}/`)).toMatch(/^403/);
  expect(upstream.asked).toEqual([
    "http://mirror.test/a",
    `mirror.test:443 Basic ${btoa("me:secret")}`,
  ]);
});

test("mirrors and authorities carry over, without logins or keys", async () => {
  const folder = await mkdtemp(join(tmpdir(), "skein-ca-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const pem = (kind: string) => `-----BEGIN ${kind}-----\nT3du\n-----END ${kind}-----\n`;
  await writeFile(join(folder, "own.pem"), pem("PRIVATE KEY") + pem("CERTIFICATE"));
  const env = {
    GOPROXY: "https://mirror.test/go",
    PIP_INDEX_URL: "https://me:secret@mirror.test/simple",
    NPM_TOKEN: "secret",
    NODE_EXTRA_CA_CERTS: join(folder, "own.pem"),
  };
  expect({ ...mirrorVariables(env), ...authorityVariables(env) }).toEqual({
    GOPROXY: env.GOPROXY,
    NODE_EXTRA_CA_CERTS: "/etc/ssl/certs/ca-certificates.crt",
  });
  expect(trustedBundle(env)).toBe(trustedBundle({}) + pem("CERTIFICATE"));
});

test("a running network lends its settings, unless the shell names another engine", async () => {
  const folder = await mkdtemp(join(tmpdir(), "skein-lent-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const SKEIN_NETWORK = join(folder, "network.json");
  const services = ["plc", "pds", "jetstream", "knot", "knotSsh", "spindle", "appview"];
  const network = {
    ...Object.fromEntries(services.map((name) => [name, "http://localhost"])),
    engine: "docker",
    dockerHost: "unix:///its.sock",
    stepSettings: { A: "lent", B: "lent", SPINDLE_PIPELINES_VARIABLES: '{"C":"lent","D":"lent"}' },
    accounts: [{ handle: "", did: "", password: "", sshKey: "" }],
    demo: { owner: "", name: "" },
  };
  const runBy = (up: number) =>
    writeFile(SKEIN_NETWORK, JSON.stringify({ ...network, pids: { up } }));
  const env = { SKEIN_NETWORK, B: "own", SPINDLE_PIPELINES_VARIABLES: '{"D":"own"}' };
  await runBy(process.pid);
  expect(await withNetworkSettings(env)).toEqual({
    ...env,
    A: "lent",
    DOCKER_HOST: "unix:///its.sock",
    SPINDLE_PIPELINES_VARIABLES: '{"C":"lent","D":"own"}',
  });
  const elsewhere = { ...env, DOCKER_HOST: "unix:///other.sock" };
  expect(await withNetworkSettings(elsewhere)).toEqual(elsewhere);
  await runBy(spawnSync("true").pid);
  expect(await withNetworkSettings(env)).toEqual(env);
});

test("an engine whose bridge is not on this machine gives steps its own network", async () => {
  vi.stubEnv("https_proxy", "http://proxy.test:3128");
  const remove = vi.fn(async () => undefined);
  // The address is this machine's too, which proves nothing.
  const IPAM = { Config: [{ Gateway: "127.0.0.1", Subnet: "127.0.0.0/8" }] };
  const elsewhere = {
    listNetworks: async () => [],
    createNetwork: async () => undefined,
    getNetwork: () => ({ inspect: async () => ({ Id: "0123456789abcdef", IPAM }), remove }),
  };
  const cleanup = new AsyncDisposableStack();
  expect(await openStepNetwork(elsewhere, new Layout("/none", 7300), false, cleanup)).toEqual({
    name: "bridge",
    variables: expect.objectContaining({ https_proxy: "http://proxy.test:3128" }),
  });
  await cleanup.disposeAsync();
  expect(remove).toHaveBeenCalledOnce();
});
