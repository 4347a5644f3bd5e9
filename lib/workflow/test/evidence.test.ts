import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseAreas } from "../src/areas.ts";
import { compileWorkflows } from "../src/compile.ts";
import { Report } from "../src/diagnostics.ts";
import { fingerprints } from "../src/fingerprints.ts";
import { parseManifest } from "../src/manifest.ts";

const STEPS = "\nsteps: [{ command: make }]";

function compile(...texts: string[]) {
  const files = texts.map((contents, index) => ({ name: `${index}.yml`, contents }));
  return compileWorkflows(files, { kind: "manual", ref: "refs/heads/main" });
}

test("a matrix gives a plain manifest for each combination", () => {
  const [workflow] =
    compile(`matrix: { variables: { DB: [pg, a/b] }, packages: [go, [gcc, gnumake]] }
dependencies: { nixpkgs: [jq], "github:o/tools": }
clone: { depth: 5 }${STEPS}`);
  expect(workflow?.variants.map(({ name }) => name)).toEqual([
    "0.yml (pg, go)",
    "0.yml (pg, gcc, gnumake)",
    "0.yml (a-b, go)",
    "0.yml (a-b, gcc, gnumake)",
  ]);
  expect(workflow?.variants[3]?.manifest).toMatchObject({
    environment: { DB: "a/b" },
    packages: ["gcc", "gnumake", "jq"],
    flakes: ["github:o/tools"],
    clone: { depth: 5 },
    matrix: [],
  });
});

test("a matrix keeps any text as it was typed, under names that differ", async () => {
  const text = fc.string({ unit: "grapheme" });
  const property = fc.property(
    fc.uniqueArray(text, { minLength: 1, maxLength: 4 }),
    text,
    (values, command) => {
      const steps = [{ command: `echo ${command}` }];
      const [workflow] = compile(JSON.stringify({ matrix: { variables: { V: values } }, steps }));
      expect(workflow?.variants.map(({ manifest }) => manifest.environment.V)).toEqual(values);
      expect(workflow?.variants[0]?.manifest.steps).toMatchObject(steps);
      for (const { manifest } of workflow?.variants ?? [])
        expect(parseManifest(manifest.raw, new Report())).toEqual(manifest);
      expect(new Set(workflow?.variants.map(({ name }) => name)).size).toBe(values.length);
    },
  );
  await fc.assert(property, { seed: 8 });
});

test.each([
  [
    "matrix: { variables: { A: &a [1,2,3,4,5,6,7], B: *a, C: *a } }",
    "343 combinations; the most is 256",
  ],
  ["matrix: { variables: { A: [] } }", "`A` has no values"],
  ["reuse: { within: 1d }", "`reuse` needs `inputs`"],
  ["reuse: { inputs: src, within: 31d }", "at most 30d"],
  ["reuse: { inputs: src }\nclone: false", "needs the files that `clone` skips"],
  ["artifacts: ../home", "must be inside the workspace"],
  ["cache: { paths: /var/cache }", "must be inside the workspace"],
  ["cache: { paths: '*/target' }", "is a glob"],
])("%j is an error", (yaml, message) => {
  expect(compile(yaml + STEPS)[0]?.errors[0]?.message).toContain(message);
});

test("matrices cannot take a pipeline past its limit unnoticed", () => {
  const wide = `matrix: { variables: { A: &a [1,2,3,4,5,6], B: *a, C: *a } }${STEPS}`;
  expect(compile(wide, wide, STEPS).map(({ runs, errors }) => [runs, errors.length])).toEqual([
    [true, 0],
    [false, 1],
    [true, 0],
  ]);
});

test("an area's fingerprint follows its own files only", async () => {
  const { areas } = parseAreas("api: [./src/api/]\nnone: lib\nall: '**/*.ts'");
  const sums = (docs: string, mode: string) =>
    fingerprints(
      [
        { name: "src/api/a.ts", mode, id: "1" },
        { name: "src/api.md", mode, id: docs },
      ],
      areas.map(({ paths }) => paths),
    );
  const [api, none] = await sums("2", "100644");
  expect([none, (await sums("3", "100644"))[0]]).toEqual(["", api]);
  expect((await sums("2", "100755"))[0]).not.toBe(api);
  expect(parseAreas("api:\n").fault).toBe(
    ".tangled/areas.yml: line 1: the area `api` has no paths",
  );
});
