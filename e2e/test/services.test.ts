import { expect, test } from "vitest";
import { HOLD, inUse, release } from "../support/containers.ts";
import { Forge, workflow } from "../support/forge.ts";
import { serveImage } from "../support/oci-image.ts";
import { newCiRepo, startSpindle } from "../support/spindle.ts";
import { logOf, printed, resultOf, untilLogged } from "../support/streams.ts";

const forge = await Forge.shared();

const serviceLog = (log, name: string) => {
  const { step_id: id } = log.find((line) => line.service === name);
  return log.flatMap((line) => (line.kind === "data" && line.step_id === id ? line.content : []));
};

test("PostgreSQL and Redis answer on localhost with no network, from the first step to the last", async () => {
  const repo = await newCiRepo(forge);
  const services = `
network: false
dependencies: {nixpkgs: [postgresql, redis]}
environment: {PGHOST: localhost, PGUSER: postgres, http_proxy: "http://localhost:9", no_proxy: own}
services:
  db:
    user: postgres
    command: initdb --auth=trust -D ~/data && exec postgres -D ~/data -k /tmp
    ready: pg_isready -h localhost
  cache:
    dependencies: {nixpkgs: [redis]}
    environment: {PORT: 6400}
    command: redis-server --port $PORT --save ''
    ready: redis-cli -p $PORT ping`;
  const steps = [
    "psql -qc 'create table t as select 42 as n'; redis-cli -p 6400 set k v",
    "psql -Atc 'select n from t'; redis-cli -h cache -p 6400 get k; echo $NO_PROXY; ls /sys/class/net | head -9",
  ];
  const { pipeline } = await repo.pushWorkflows({ "t.yml": workflow(steps, services) });
  const log = await logOf(forge, pipeline, "t.yml");
  expect(await resultOf(forge, pipeline, "t.yml")).toMatchObject({ status: "success" });
  expect(printed(log)).toMatch(/^OK\n42\nv\nown,localhost,127.0.0.1,db,cache\n/);
  expect(printed(log)).not.toContain("eth");
  expect(serviceLog(log, "db").join()).toContain("ready to accept connections");
  expect(serviceLog(log, "cache").join()).toContain("port=6400");
  await expect.poll(() => inUse(forge)).toEqual({ containers: [], volumes: [] });
});

test("a service that never gets ready, or that ends, fails the run by name", async () => {
  const repo = await newCiRepo(forge);
  const having = (service: string, command = "echo ran") =>
    `${workflow([command], `services: {db: ${service}}`)}  - {command: echo tidied, when: {status: always}}`;
  const { pipeline } = await repo.pushWorkflows({
    "slow.yml": having("{command: sleep 600, ready: 'echo not yet; false', timeout: 3s}"),
    "ends.yml": having("{command: 'echo bad setting; exit 7', ready: 'false'}"),
    "later.yml": having(
      "{command: 'until [ -e /tmp/stop ]; do sleep 0.05; done; exit 5'}",
      `touch /tmp/stop; echo started; ${HOLD}`,
    ),
  });
  expect((await resultOf(forge, pipeline, "slow.yml")).error).toMatch(
    /^service "db" was not ready after 3s; its `ready` command /,
  );
  expect((await resultOf(forge, pipeline, "ends.yml")).error).toBe(
    'service "db" exited with code 7, before it was ready',
  );
  const log = await logOf(forge, pipeline, "ends.yml");
  expect(serviceLog(log, "db")).toContain("bad setting");
  expect(printed(log)).toBe("tidied");
  for (const text of ["started", "exited with code 5"])
    await untilLogged(forge, pipeline, "later.yml", text);
  await release(forge);
  expect((await resultOf(forge, pipeline, "later.yml")).error).toContain(
    'service "db" exited with code 5',
  );
});

test("a service from an image runs as the image was made to, and gets no secret", async () => {
  await using registry = await serveImage({
    files: {
      "/start":
        '#!/bin/sh\necho "$1 $WORD [$KEY]" > /tmp/index.html; exec httpd -f -p 8080 -h /tmp',
    },
    entrypoint: ["/start"],
    cmd: ["usual"],
  });
  await using spindle = await startSpindle(forge);
  const repo = await newCiRepo(spindle.forge);
  const secret = { repo: repo.uri, key: "KEY", value: "hush-hush" };
  await repo.spindle.procedure("sh.tangled.repo.addSecret", secret);
  const having = (more: string) =>
    workflow(
      ["wget -qO- http://localhost:8080"],
      `image: ${registry.image}
services: {web: {image: "${registry.image}", ready: "wget -qO- localhost:8080", ${more}}}`,
    );
  const { pipeline } = await repo.pushWorkflows({
    "a.yml": having("environment: {WORD: hello}"),
    "b.yml": having("command: [other]"),
  });
  expect(printed(await logOf(spindle.forge, pipeline, "a.yml"))).toBe("usual hello []");
  expect(printed(await logOf(spindle.forge, pipeline, "b.yml"))).toBe("other  []");
});
