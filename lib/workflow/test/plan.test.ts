import { expect, test } from "vitest";
import { compileWorkflows } from "../src/compile.ts";
import { errorsOf, planFor, STEPS } from "./support.ts";

const microvm = (text) => `engine: microvm\n${text}${STEPS}`;

test("a manifest with none of the optional keys runs as it always has", () => {
  const plan = planFor(`dependencies: { nixpkgs: [go] }${STEPS}`);
  expect(plan).toMatchObject({
    packages: ["go"],
    clone: { depth: 0, submodules: false, tags: false },
    environment: {},
    services: [],
    notes: [],
    steps: [{ runsAfter: ["success"], allowFailure: false, user: undefined, shell: undefined }],
  });
  expect(JSON.parse(JSON.stringify(plan))).toEqual(plan);
});

test.each([
  ["bash -eo pipefail", ["bash", "-eo", "pipefail", "-c"], false],
  ["sh -ec", ["sh", "-ec"], false],
  ["node", ["node", "-e"], false],
  ["bash -e {0}", ["bash", "-e", "{0}"], true],
  ["Rscript", ["Rscript", "{0}"], true],
])("`shell: %s` runs %j", (shell, argv, isFile) => {
  const { steps } = planFor(`shell: ${shell}\nsteps: [{ command: x }, { command: x, shell: sh }]`);
  expect(steps.map((step) => step.shell)).toEqual([
    { argv, isFile },
    { argv: ["sh", "-c"], isFile: false },
  ]);
});

test("a service has a command or an image", () => {
  const { services } = planFor(`services:
  cache: redis:7
  db: { command: postgres, dependencies: [postgresql], user: pg, ready: pg_isready, timeout: 2m }${STEPS}`);
  expect(services).toMatchObject([
    { name: "cache", image: "redis:7", readyTimeoutMs: 60_000 },
    { name: "db", packages: ["postgresql"], user: "pg", readyTimeoutMs: 120_000 },
  ]);
});

test.each([
  [`services: { db: { ready: x } }${STEPS}`, "needs a `command` or an `image`"],
  [`services: { db: { image: a, dependencies: [b] } }${STEPS}`, "not both"],
  [`image: node\ndependencies: [go]${STEPS}`, "cannot be added to the image"],
  [`image: Node JS${STEPS}`, "is not an image's name"],
  ["steps: [{ command: x, workdir: ../up }]", "leaves the workspace"],
  ["steps: [{ command: x, user: a b }]", "is not a user"],
])("%j is refused", (contents, message) => {
  expect(errorsOf(contents)).toContain(message);
});

test("a microvm workflow gets a dev shell, Tangled's user and clone, and a note", () => {
  const plan = planFor(
    microvm(`image: nixos
dependencies: [pkg-config, openssl, "mine#fmt"]
registry: { mine: "github:me/tools" }
caches: { "https://cache.example.com": "example-1:YWJj" }`),
  );
  expect(plan.packages).toEqual(expect.arrayContaining(["openssl", "openssl.dev", "gnugrep"]));
  expect(plan).toMatchObject({
    image: undefined,
    flakes: ["github:me/tools#fmt"],
    nixConfig: [
      "extra-substituters = https://cache.example.com",
      "extra-trusted-public-keys = example-1:YWJj",
    ],
    clone: { submodules: true, tags: true },
    steps: [{ user: "spindle-workflow" }],
    notes: [expect.stringContaining("runs in containers")],
  });
});

test("a pinned nixpkgs is where the packages come from", () => {
  const pin = "github:nixos/nixpkgs/nixos-unstable";
  const plan = planFor(microvm(`dependencies: [go]\nregistry: { nixpkgs: "${pin}" }`));
  expect(plan.flakes).toEqual([`${pin}#go`]);
  expect(plan.packages).not.toContain("go");
});

test("another image than NixOS is an OCI image, whose package manager gets root", () => {
  expect(planFor("engine: microvm\nimage: alpine\nsteps: [{ command: apk add go }]")).toMatchObject(
    {
      image: "alpine",
      packages: [],
      steps: [{ user: undefined }],
    },
  );
});

test.each([
  ["virtualisation: { docker: true }", "virtualisation.docker"],
  ["virtualisation: { podman: { enable: true } }", "virtualisation.podman"],
  ["services: { nginx: { enable: true } }", "services.nginx"],
  ["services: { mysql: true }", "services.mysql"],
  ["services: { postgresql: { enable: true, extensions: [a] } }", "services.postgresql.extensions"],
])("%j is refused by name, unless the spindle has real machines", (text, name) => {
  expect(errorsOf(microvm(text))).toContain(`\`${name}\``);
  const [workflow] = compileWorkflows(
    [{ name: "a.yml", contents: microvm(text) }],
    { kind: "push", ref: "refs/heads/main" },
    { hasMicrovm: true },
  );
  expect(workflow.runs).toBe(true);
});

test("what is switched off is not refused", () => {
  const text = "virtualisation: { docker: false }\nservices: { nginx: { enable: false } }";
  expect(planFor(microvm(text)).services).toEqual([]);
});

test("Tangled's cache keys are read", () => {
  const text = "cache: [{ key: go, hash: go.sum, paths: ~/go, fallback: true, when: always }]";
  expect(planFor(`${text}${STEPS}`).caches).toEqual([
    { key: "go", files: ["go.sum"], paths: ["home/go"], fallback: true, savesAlways: true },
  ]);
});
