import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { describeError } from "../src/errors.ts";
import { Outbound } from "../src/outbound/client.ts";
import {
  allowsAddress,
  defaultOutboundPolicy,
  parseOutboundPolicy,
} from "../src/outbound/policy.ts";

async function listener(host, handler) {
  const server = createServer(handler).listen(0, host);
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return server.address().port;
}

test("the default policy allows public addresses alone", () => {
  const addresses = [
    "127.0.0.1",
    "::1",
    "0.0.0.0",
    "10.0.0.1",
    "192.168.1.1",
    "169.254.0.1",
    "100.64.0.1",
    "fd00::1",
    "::ffff:10.0.0.1",
    "1.2.3.4",
  ];
  expect(
    addresses.filter((address) => allowsAddress(defaultOutboundPolicy(false), address)),
  ).toEqual(["1.2.3.4"]);
});

test("a refused address is never connected to: directly, by name, by redirect or by socket", async () => {
  let reached = 0;
  const refused = await listener("127.0.0.1", (_request, response) =>
    response.end(String(++reached)),
  );
  const allowed = await listener("127.0.0.2", (request, response) => {
    if (request.url === "/away")
      response.writeHead(302, { location: `http://127.0.0.1:${refused}/` });
    response.end("hello");
  });
  await using outbound = new Outbound(parseOutboundPolicy("127.0.0.2/32"));
  expect(await (await outbound.fetch(`http://127.0.0.2:${allowed}/`)).text()).toBe("hello");
  for (const url of [
    `http://127.0.0.1:${refused}/`,
    `http://localhost:${refused}/`,
    `http://127.0.0.2:${allowed}/away`,
  ]) {
    expect(await outbound.fetch(url).catch(describeError)).toContain("may connect to");
  }
  const options = { headers: {}, signal: AbortSignal.timeout(30_000), maxBytes: 5 };
  const getText = (url) => outbound.getText(url, options).catch(describeError);
  expect(await getText(`http://127.0.0.2:${allowed}/`)).toEqual({ status: 200, text: "hello" });
  expect(await getText(`http://127.0.0.2:${allowed}/away`)).toBeUndefined();
  expect(await getText(`http://localhost:${refused}/`)).toContain("may connect to");
  await expect(once(outbound.socket(`ws://localhost:${refused}/`), "open")).rejects.toThrow(
    "may connect to",
  );
  expect(reached).toBe(0);
});

test("git is pinned to a host's allowed addresses, on the URL's port", async () => {
  await using outbound = new Outbound(parseOutboundPolicy("127.0.0.1/32,::1/128"));
  const pinOf = async (url) => (await outbound.gitPin(new URL(url)))["http.curloptResolve"];
  expect(await pinOf("http://127.0.0.1/a")).toBe("127.0.0.1:80:127.0.0.1");
  expect(await pinOf("https://127.0.0.1/a")).toBe("127.0.0.1:443:127.0.0.1");
  expect(await pinOf("http://localhost:81/a")).toMatch(
    /^localhost:81:(\[::1\],)?127\.0\.0\.1(,\[::1\])?$/,
  );
  expect(await pinOf("http://[::1]/a")).toBeUndefined();
  await expect(pinOf("http://127.0.0.2/a")).rejects.toThrow("may connect to");
});
