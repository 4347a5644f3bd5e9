import { expect, test } from "vitest";
import { Forge } from "../support/forge.ts";
import { newCiRepo } from "../support/spindle.ts";
import { logOf, printed, resultOf } from "../support/streams.ts";

const forge = await Forge.shared();

const MANIFEST = `
when: [{ event: [push], branch: [main] }]
engine: microvm
image: nixos
dependencies: [nodejs]
environment:
  DATABASE_URL: postgresql:///spindle-workflow?host=/run/postgresql
services:
  postgresql:
    enable: true
    enableTCPIP: true
    ensureDatabases: [spindle-workflow, "it's"]
    ensureUsers:
      - { name: spindle-workflow, ensureDBOwnership: true }
      - { name: app, ensureClauses: { createdb: true, password: "a'b\\\\c" } }
    authentication: host all postgres 127.0.0.1/32 trust
    settings: { max_connections: 33 }
    initialScript: CREATE ROLE early;
  redis:
    servers:
      "": { enable: true, save: [] }
      jobs: { enable: true, requirePass: open "sesame" }
steps:
  - command: id -un; node -p 6*7; echo kept | sed s/k/w/ > note
  - command: psql "$DATABASE_URL" -qc 'create table t as select current_user as who'
  - command: |
      set -e
      cat note
      psql -Atc 'select who from t'
      psql -h 127.0.0.1 -U postgres -At -c 'show max_connections' -c "select 'early'::regrole"
      psql -w -h localhost -U app postgres -c '' 2>/dev/null || echo refused
      PGPASSWORD="a'b\\c" psql -h localhost -U app "it's" -Atc 'create database more'
      redis-cli ping
      REDISCLI_AUTH='open "sesame"' redis-cli -s /run/redis-jobs/redis.sock ping
      redis-cli -s /run/redis-jobs/redis.sock ping | grep -o NOAUTH
`;

test("a microvm workflow runs in containers with its NixOS services, and the log says so", async () => {
  const repo = await newCiRepo(forge);
  const { pipeline, output } = await repo.pushWorkflows({
    "test.yml": MANIFEST,
    "image.yml": "engine: microvm\nvirtualisation: { docker: true }\nsteps: [{ command: docker }]",
  });
  expect(output).toMatch(/image.yml.*`virtualisation.docker` needs a virtual machine/);
  const log = await logOf(forge, pipeline, "test.yml");
  const text = log.map(({ content }) => content).join("\n");
  expect(await resultOf(forge, pipeline, "test.yml"), text).toMatchObject({ status: "success" });
  expect(text).toContain("It runs in containers");
  expect(printed(log).split("\n")).toEqual([
    "spindle-workflow",
    "42",
    "wept",
    "spindle-workflow",
    "33",
    "early",
    "refused",
    "CREATE DATABASE",
    "PONG",
    "PONG",
    "NOAUTH",
  ]);
});
