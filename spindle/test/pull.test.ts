import { once } from "node:events";
import { createServer } from "node:http";
import Docker from "dockerode";
import { expect, test } from "vitest";
import { ensureImage } from "@skein/runner/executors/docker/image";

/** Pulls from a stand-in engine, which answers each pull with the next list of progress lines. */
async function pullWith(answers) {
  let isPresent = false;
  await using server = createServer((request, response) => {
    if (request.method === "GET")
      return response.writeHead(isPresent ? 200 : 404).end('{"Id":"abc"}');
    const lines = answers.shift();
    isPresent = lines.every(({ error }) => !error);
    response.end(lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const docker = new Docker({
    host: "127.0.0.1",
    port: server.address().port,
    protocol: "http",
    socketPath: undefined,
  });
  const said = [];
  const say = async (line) => void said.push(line);
  await ensureImage(docker, "nixery.test/bash", say, new AbortController().signal);
  return said;
}

test("a pull that breaks off is tried again", async () => {
  expect(
    await pullWith([[{ error: "unexpected EOF" }], [{ status: "Pull complete", id: "1" }]]),
  ).toEqual([
    "Pulling nixery.test/bash",
    "The pull failed (unexpected EOF). Trying again.",
    "Pulled layer 1",
  ]);
});

test("a package that does not exist is not asked for twice", async () => {
  const answers = [[{ error: "manifest unknown: Could not find Nix packages: [nope]" }], []];
  await expect(pullWith(answers)).rejects.toThrow("Could not find Nix packages: [nope]");
  expect(answers).toHaveLength(1);
});
