import { expect, test } from "vitest";
import { parseAreas } from "../src/areas.ts";
import { compileWorkflows } from "../src/compile.ts";
import { inputsFault } from "../src/inputs.ts";

const STEPS = "\nsteps: [{ command: x }]\n";
const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));
const list = (count: number, make = (index: number) => `a${index}`) => `[${times(count, make)}]`;
const compile = (...texts: string[]) =>
  compileWorkflows(
    texts.map((contents, index) => ({ name: `${index}.yml`, contents })),
    { kind: "manual", ref: "refs/heads/main" },
  );
const faultOf = (...texts: string[]) => compile(...texts).at(-1)!.errors[0]?.message;
const withGlob = (glob: string) => faultOf(`artifacts: "${glob}"${STEPS}`);

test.each<[string, number, (size: number) => string | undefined, string]>([
  ["bytes in a file", 128 * 1024, (n) => faultOf(STEPS.padEnd(n, "#")), "128 KiB"],
  ["nesting", 32, (n) => faultOf(`x: ${"[".repeat(n)}${"]".repeat(n)}${STEPS}`), "32 deep"],
  ["files", 50, (n) => faultOf(...times(n, () => STEPS)), "first 50"],
  ["steps", 200, (n) => faultOf(`steps: ${list(n, () => "{ command: x }")}`), "200 steps"],
  ["characters in a glob", 256, (n) => withGlob("a".repeat(n)), "256 characters"],
  ["wildcards in a segment", 3, (n) => withGlob("a*".repeat(n)), "3 wildcards"],
  ["`**` in a glob", 3, (n) => withGlob(`${"**/a/".repeat(n)}b`), "3 `**`"],
  [
    "combinations",
    256,
    (n) => faultOf(`matrix: { variables: { A: ${list(n)} } }${STEPS}`),
    "is 256",
  ],
  [
    "services",
    10,
    (n) => faultOf(`services: {${times(n, (at) => `a${at}: redis`)}}${STEPS}`),
    "10 services",
  ],
  ["labels", 20, (n) => faultOf(`runs_on: ${list(n)}${STEPS}`), "20 labels"],
  [
    "characters in an image's name",
    255,
    (n) => faultOf(`image: ${"a".repeat(n)}${STEPS}`),
    "not an image",
  ],
  ["paths", 100, (n) => faultOf(`artifacts: ${list(n)}${STEPS}`), "100 paths"],
  [
    "caches",
    10,
    (n) => faultOf(`cache: ${list(n, (at) => `{ paths: a${at} }`)}${STEPS}`),
    "10 caches",
  ],
  ["areas", 100, (n) => parseAreas(times(n, (at) => `a${at}: a\n`).join("")).fault, "100 areas"],
  ["characters in an area's name", 100, (n) => parseAreas(`${"a".repeat(n)}: a\n`).fault, "100"],
  ["days of reuse", 30, (n) => faultOf(`reuse: { inputs: a, within: ${n}d }${STEPS}`), "30d"],
  ["bytes in an input", 8192, (n) => inputsFault([{ key: "a", value: "x".repeat(n) }]), "8192"],
])("%s: %i pass, and one more is refused by name", (_, limit, fault, named) => {
  expect(fault(limit)).toBeUndefined();
  expect(fault(limit + 1)).toContain(named);
});

test.each([
  ["values", list(999), 19, "20000 values"],
  ["characters", "x".repeat(65_000), 16, "1048576 characters"],
])("aliases expand to only so many %s", (_, value, fitting, named) => {
  const fault = (copies: number) =>
    faultOf(`x: &a ${value}\ny: ${list(copies - 1, () => "*a ")}${STEPS}`);
  expect(fault(fitting)).toBeUndefined();
  expect(fault(fitting + 1)).toContain(named);
});

test("a file has 50 diagnostics of a kind", () => {
  expect(compile(`steps:\n${"  - name: a\n".repeat(51)}`)[0]!.errors).toHaveLength(50);
});

test("a combination's label is cut at 100 characters", () => {
  const [{ variants }] = compile(`matrix: { variables: { A: [${"a".repeat(101)}] } }${STEPS}`);
  expect(variants.map(({ name }) => name)).toEqual([`0.yml (${"a".repeat(100)})`]);
});

test("a matrix has 4,096 combinations before `exclude`", () => {
  const fault = (size: number) =>
    faultOf(
      `matrix: { variables: { A: ${list(size)}, B: ${list(64)} }, exclude: ${list(60, (at) => `{ B: a${at} }`)} }${STEPS}`,
    );
  expect([fault(64), fault(65)]).toEqual([undefined, expect.stringContaining("is 4096")]);
});

test("matrices cannot make an event that is too large to follow", () => {
  const heavy = (count: number) =>
    `matrix: { variables: { A: ${list(count)} } }\nsteps: [{ command: ${"x".repeat(100_000)} }]`;
  expect(faultOf(heavy(42))).toContain("4 MiB for all");
  expect(faultOf(heavy(41), heavy(32))).toBeUndefined();
  expect(faultOf(heavy(41), heavy(33))).toContain("7 MiB");
});
