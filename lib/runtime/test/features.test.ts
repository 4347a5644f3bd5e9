import { expect, test } from "vitest";
import { migrationsOf, withState } from "../src/features.ts";

const migration = async () => undefined;

test("migrations keep the order of the list", () => {
  const features = [
    { migrations: { "z/001": migration } },
    {},
    { migrations: { "a/001": migration } },
  ];
  expect(Object.keys(migrationsOf(features))).toEqual(["z/001", "a/001"]);
});

test("a feature's state is built from the core, and joins it", async () => {
  await using cleanup = new AsyncDisposableStack();
  const features = [{}, { state: async (core) => ({ twice: core.size * 2 }) }];
  expect(await withState({ size: 2 }, features, cleanup)).toEqual({ size: 2, twice: 4 });
});

test("a name that is taken is refused", async () => {
  await using cleanup = new AsyncDisposableStack();
  const feature = { migrations: { "a/001": migration }, state: () => ({ size: 1 }) };
  expect(() => migrationsOf([feature, feature])).toThrow("a migration named a/001");
  await expect(withState({ size: 2 }, [feature], cleanup)).rejects.toThrow("field named size");
});
