import { expect, test } from "vitest";
import { errorsOf, STEPS, compileOne } from "./support.ts";

const variantsOf = (text) => compileOne(`${text}${STEPS}`).variants;

test("9 × 6 fits", () => {
  const variants = variantsOf(
    "matrix: { variables: { A: [1,2,3,4,5,6,7,8,9], B: [a,b,c,d,e,f] } }",
  );
  expect(new Set(variants.map(({ name }) => name)).size).toBe(54);
});

test("`exclude` takes combinations away, and `include` extends or adds them", () => {
  const variants = variantsOf(`matrix:
  variables: { PY: [3.9, 3.10], DB: [sqlite, pg] }
  exclude: [{ PY: 3.9, DB: pg }]
  include: [{ DB: pg, SLOW: 1 }, { PY: 3.14, DB: sqlite }]`);
  expect(variants.map(({ manifest }) => manifest.environment)).toEqual([
    { PY: "3.9", DB: "sqlite" },
    { PY: "3.10", DB: "sqlite" },
    { PY: "3.10", DB: "pg", SLOW: "1" },
    { PY: "3.14", DB: "sqlite" },
  ]);
});

test("variables work in the names of packages, images and labels", () => {
  const [{ manifest }] = variantsOf(`matrix: { variables: { V: [22] } }
dependencies: { nixpkgs: [nodejs_$V] }
runs_on: node-$V
services: { db: { image: "postgres:\${V}-alpine" } }`);
  expect(manifest).toMatchObject({
    packages: ["nodejs_22"],
    runsOn: ["node-22"],
    services: [{ image: "postgres:22-alpine" }],
  });
  expect(variantsOf("matrix: { variables: { V: [3.10] } }\nimage: python:$V")).toMatchObject([
    { manifest: { image: "python:3.10" } },
  ]);
});

test("a variant is a plain manifest that means the same when it is read again", () => {
  const [{ manifest }] = variantsOf(`matrix: { variables: { V: ["a: b", c] }, packages: [go] }
services: { db: { command: "serve $V", ready: "true" } }`);
  const { environment, packages, services } = manifest;
  expect(compileOne(manifest.raw).manifest).toMatchObject({ environment, packages, services });
});

test.each([
  ["image: node:$V", "`$V` has no value"],
  ["matrix: { variables: { V: [1] } }\nimage: node:$W", "`$W` has no value"],
  ['matrix: { variables: { V: ["a b"] } }\ndependencies: [$V]', "is not a package's name"],
  ["matrix: { variables: { V: [1] }, exclude: [{ V: 1 }] }", "leaves no combination"],
  ['matrix: { variables: { V: [1] } }\nimage: "node:${{ matrix.V }}"', "`$V`"],
  ["matrix: { V: [1, 2] }", "under `variables`"],
])("%j is refused", (text, message) => {
  expect(errorsOf(`${text}${STEPS}`)).toContain(message);
});
