import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { isMistake } from "../src/compile.ts";
import { manifestSchema } from "../src/manifest.ts";
import { STEPS, compileAll } from "./support.ts";

const page = readFileSync(new URL("../../../docs/workflows.md", import.meta.url), "utf8");

/** Every key that the parser has, as a path with dots. */
function keysOf(schema, prefix = ""): string[] {
  if (typeof schema !== "object") return [];
  return [
    ...[...(schema.anyOf ?? []), schema.items].flatMap((each) => keysOf(each, prefix)),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, each]) => [
      prefix + key,
      ...keysOf(each, `${prefix}${key}.`),
    ]),
    ...keysOf(schema.additionalProperties, `${prefix}NAME.`),
  ];
}

/** The keys in each table's first column. A heading such as "Key under `steps`" gives their place. */
function listedKeys(): string[] {
  const tables = page.match(/^\| Key\b.*\n(\|.*\n)+/gm) ?? [];
  return tables.flatMap((table) => {
    const [places, ...rows] = table
      .split("\n")
      .map((row) => [...(row.split("|")[1] ?? "").matchAll(/`(.+?)`/g)].map(([, key]) => key));
    const prefixes = places.length > 0 ? places.map((place) => `${place}.`) : [""];
    return prefixes.flatMap((prefix) => rows.flat().map((key) => prefix + key));
  });
}

test("the reference page has every key, and no other", () => {
  const listed = new Set(listedKeys());
  // These two names may also have the keys of any service.
  const keys = keysOf(manifestSchema).map((key) => {
    const general = key.replace(/^services\.(postgresql|redis)\./, "services.NAME.");
    return listed.has(general) ? general : key;
  });
  expect([...listed].toSorted()).toEqual([...new Set(keys)].toSorted());
});

test.each([...page.matchAll(/```yaml\n([^#].*?)```/gs)].map(([, example]) => example))(
  "the example %j is sound",
  (example) => {
    const contents = /^steps:/m.test(example) ? example : example + STEPS;
    const [{ errors, warnings }] = compileAll({ "a.yml": contents, "test.yml": STEPS });
    expect([...errors, ...warnings.filter(isMistake)]).toEqual([]);
  },
);
