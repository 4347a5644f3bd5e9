import * as fc from "fast-check";
import { expect, test } from "vitest";
import { type Layout, layOut } from "../src/pipelines/graph-layout.ts";

const drawn = ({ columns }: Layout) =>
  columns.map(({ slots }) => slots.map(({ file, isPassing }) => (isPassing ? `-${file}-` : file)));

/** The files from which drawn edges lead to this one. */
function upstreamOf({ columns }: Layout, file: string) {
  let depth = drawn({ columns, loose: [] }).findIndex((column) => column.includes(file));
  let rows = [columns[depth]?.slots.findIndex((slot) => slot.file === file)];
  const found = new Set<string>();
  for (; depth > 0; depth -= 1) {
    rows = columns[depth]!.edges.filter(([, to]) => rows.includes(to)).map(([from]) => from);
    for (const row of rows) found.add(columns[depth - 1]!.slots[row!]!.file);
  }
  return found;
}

test("an edge passes through the columns that it spans, unless other edges imply it", () => {
  const needs = new Map([
    ["build", ["test"]],
    ["deploy", ["build", "test", "lint"]],
  ]);
  const layout = layOut(["build", "deploy", "docs", "lint", "test"], needs);
  expect(drawn(layout)).toEqual([["lint", "test"], ["-lint-", "build"], ["deploy"]]);
  expect(layout.loose).toEqual(["docs"]);
});

const FILES = [..."abcdefg"];
const pairs = fc.array(fc.tuple(fc.constantFrom(...FILES), fc.constantFrom(...FILES, "unknown")));
const needsOf = (all: [string, string][]) =>
  new Map(FILES.map((file) => [file, all.filter(([a]) => a === file).map(([, b]) => b)]));

test("each file is drawn once, whatever a knot says that it needs", () => {
  const property = fc.property(pairs, (all) => {
    const layout = layOut(FILES, needsOf(all));
    const nodes = drawn(layout).flatMap((column) => column.filter((name) => name.length === 1));
    expect([...nodes, ...layout.loose].sort()).toEqual(FILES);
    expect(layout.columns.flatMap(({ edges }) => edges.flat())).not.toContain(-1);
  });
  fc.assert(property, { seed: 1 });
});

test("edges lead to a file from all that it waits for, and from nothing else", () => {
  const property = fc.property(pairs, (all) => {
    const needs = needsOf(all.filter(([a, b]) => b < a));
    const waitsFor = (file: string) => needs.get(file)!.flatMap((b) => [b, ...waitsFor(b)]);
    const layout = layOut(FILES, needs);
    for (const file of FILES) expect(upstreamOf(layout, file)).toEqual(new Set(waitsFor(file)));
  });
  fc.assert(property, { seed: 1 });
});
