// A spindle that would ignore `needs` or a condition must never run that workflow.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, test } from "vitest";
import { Forge, workflow } from "../support/forge.ts";
import { freePort, newCiRepo } from "../support/spindle.ts";
import { readUntil } from "../support/streams.ts";

const forge = await Forge.shared();
const WORKFLOWS = {
  "test.yml": workflow(["true"]),
  "deploy.yml": workflow(["true"], "needs: [test.yml]"),
  "notify.yml":
    "when: [{event: push, branch: main}]\nsteps: [{command: x, when: {status: failure}}]",
};

/** What a push says, and each workflow's engine as the knot's stream gives it to any spindle. */
async function pushTo(port: number) {
  const repo = await newCiRepo(forge, { spindle: `localhost:${port}` });
  const { output, pipeline } = await repo.pushWorkflows(WORKFLOWS);
  const frames = await readUntil<{ nsid: string; rkey: string; event }>(
    `${forge.network.knot}/events?cursor=1`,
    ({ nsid, rkey }) => nsid === "sh.tangled.pipeline" && rkey === pipeline,
  );
  const sent = frames.at(-1)!.event.workflows.map(({ name, engine }) => [name, engine]);
  return { output, engines: Object.fromEntries(sent) };
}

test.each([
  ["release 0.1.0", 200, '{"admitted":true}', "ask its operator to upgrade it"],
  ["Tangled's", 404, "404 page not found", "choose a Skein spindle"],
])("a spindle like %s is sent only what it would run rightly", async (_, status, body, fix) => {
  const type = status === 200 ? "application/json" : "text/plain";
  await using server = createServer((_request, response) =>
    response.writeHead(status, { "content-type": type, connection: "close" }).end(body),
  ).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { output, engines } = await pushTo((server.address() as AddressInfo).port);
  expect(engines).toEqual({ "test.yml": "nixery" });
  expect(output).toMatch(/deploy\.yml.*would ignore `needs`/);
  expect(output).toMatch(/notify\.yml.*would ignore/);
  expect(output).toContain(fix);
});

test("while a spindle is down, such workflows are sent under an engine that an older one refuses", async () => {
  const { engines } = await pushTo(await freePort());
  expect(engines).toEqual({ "test.yml": "nixery", "deploy.yml": "skein", "notify.yml": "skein" });
});
